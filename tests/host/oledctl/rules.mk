# SPDX-License-Identifier: GPL-2.0-only
# libcharoled and oledctl, tested on the host.

# The tests of the library run with the sanitizers, which also find leaks.
LIBRARY_TEST_OUT := $(HOST_OUT)/libcharoled
LIBRARY_TEST_FLAGS := -g $(HOST_SANITIZE)

.PHONY: sanitized-library-submake
sanitized-library-submake:
	@$(MAKE) -s -C tools/lib O="$(abspath $(LIBRARY_TEST_OUT))" CC=$(HOST_CC) \
		CFLAGS="$(LIBRARY_TEST_FLAGS) -Werror" "$(abspath $(LIBRARY_TEST_OUT))/libcharoled.a"

$(LIBRARY_TEST_OUT)/libcharoled.a: sanitized-library-submake ;

$(HOST_OUT)/library-calls: LIBRARY_TEST_LINK := -Wl,--wrap=write,--wrap=calloc
$(HOST_OUT)/ask-library $(HOST_OUT)/library-calls: $(HOST_OUT)/%: tests/host/oledctl/%.c \
						   $(LIBRARY_TEST_OUT)/libcharoled.a
	@$(HOST_CC) $(LIBRARY_TEST_FLAGS) -D_GNU_SOURCE -Wall -Werror -Itools/lib -Itools/include \
		-Idrivers/auxdisplay/charoled -o $@ $^ $(LIBRARY_TEST_LINK) -lfribidi -lunistring

$(HOST_OUT)/ask-font: $(HOST_OUT)/plain/tests/host/oledctl/ask-font.o $(HOST_PLAIN)
	@$(HOST_CC) -o $@ $^

OLEDCTL_TESTS := $(wildcard tests/host/oledctl/library_*.py tests/host/oledctl/oledctl_*.py)

$(OLEDCTL_TESTS): | $(BUILD)/oledctl/oledctl
tests/host/oledctl/library_calls.py: | $(HOST_OUT)/library-calls
tests/host/oledctl/oledctl_text.py: | $(addprefix $(HOST_OUT)/,ask-library ask-font show)

HOST_TESTS += $(OLEDCTL_TESTS)
TEST_PACKAGES += pkgconf
