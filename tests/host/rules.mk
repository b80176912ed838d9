# SPDX-License-Identifier: GPL-2.0-only
# The driver's pure stages, built for the host and tested there.

HOST_STAGES := drivers/auxdisplay/charoled
include $(addprefix $(HOST_STAGES)/,terminal/Kbuild font/Kbuild state/Kbuild chip/Kbuild)

HOST_OUT := $(BUILD)/host
HOST_CC := clang
# The last two are the kernel's own choices, which the stages rely on.
HOST_CFLAGS := -std=gnu11 -O2 -g -Wall -Werror -MMD -MP -funsigned-char -fshort-wchar
HOST_CFLAGS += -Itools/include -Itests/host/lib -I$(HOST_STAGES)
HOST_SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_PACKAGES := clang libclang-rt-dev

HOST_COMMON := $(addprefix $(HOST_STAGES)/,$(charoled-pure))
HOST_COMMON += $(patsubst %.c,%.o,$(wildcard tests/host/lib/*.c))
HOST_CHECKS := $(patsubst %.c,%.o,$(wildcard tests/host/checks/*.c))
HOST_PLAIN := $(addprefix $(HOST_OUT)/plain/,$(HOST_COMMON))
HOST_SANITIZED := $(addprefix $(HOST_OUT)/sanitized/,$(HOST_COMMON) $(HOST_CHECKS))

$(HOST_OUT)/plain/%.o: %.c tests/host/rules.mk
	@mkdir -p $(@D)
	@$(HOST_CC) $(HOST_CFLAGS) -c -o $@ $<

# The fuzzer steers by what it reaches in the stages, not in the tests.
$(HOST_OUT)/sanitized/$(HOST_STAGES)/%.o: HOST_COVERAGE := -fsanitize=fuzzer-no-link
$(HOST_OUT)/sanitized/%.o: %.c tests/host/rules.mk
	@mkdir -p $(@D)
	@$(HOST_CC) $(HOST_CFLAGS) $(HOST_SANITIZE) $(HOST_COVERAGE) -c -o $@ $<

$(HOST_OUT)/fuzzer: $(HOST_OUT)/sanitized/tests/host/fuzzer.o $(HOST_SANITIZED)
	@$(HOST_CC) $(HOST_SANITIZE) -fsanitize=fuzzer -o $@ $^

$(HOST_OUT)/properties: $(HOST_OUT)/sanitized/tests/host/properties.o $(HOST_SANITIZED)
	@$(HOST_CC) $(HOST_SANITIZE) -o $@ $^

# Kernel style has no mixed-case names.
$(HOST_OUT)/plain/tests/host/vterm%o: HOST_CFLAGS += -Dvterm_pos_t=VTermPos \
						    -Dvterm_cell_t=VTermScreenCell
$(HOST_OUT)/vterm: $(HOST_OUT)/plain/tests/host/vterm.o \
		   $(HOST_OUT)/plain/tests/host/vterm_steps.o $(HOST_PLAIN)
	@$(HOST_CC) -o $@ $^ -lvterm

$(HOST_OUT)/show: $(HOST_OUT)/plain/tests/host/show.o $(HOST_PLAIN)
	@$(HOST_CC) -o $@ $^

tests/host/fuzz.sh: | $(HOST_OUT)/fuzzer
tests/host/unicode.py tests/host/font/fallback-numbers.py: | $(HOST_OUT)/show

HOST_TESTS += $(HOST_OUT)/properties $(HOST_OUT)/vterm tests/host/fuzz.sh tests/host/unicode.py
HOST_TESTS += tests/host/font/fallback-numbers.py
TEST_PACKAGES += $(HOST_PACKAGES) libvterm-dev python3

FUZZ_SECONDS ?= 3600

.PHONY: fuzz
fuzz: ## fuzz the pure stages on the host for an hour, or for FUZZ_SECONDS=n
	$(call need,$(HOST_PACKAGES))
	@$(MAKE) -s $(HOST_OUT)/fuzzer
	@tests/host/fuzz.sh "$(FUZZ_SECONDS)"

-include $(HOST_PLAIN:.o=.d) $(HOST_SANITIZED:.o=.d) \
	 $(wildcard $(HOST_OUT)/*/tests/host/*.d $(HOST_OUT)/plain/tests/host/*/*.d)
