# SPDX-License-Identifier: GPL-2.0-only
#
# "make test" calls this with OUTPUT, and with KSELFTEST set to the kernel's
# tools/testing/selftests.

CFLAGS += -O2 -Wall -Werror -pthread -I$(KSELFTEST) -Ilib
LDLIBS += -lfdt

TEST_GEN_PROGS := $(basename $(wildcard *.c))
TEST_GEN_PROGS_EXTENDED := $(basename $(wildcard helpers/*.c))
TEST_PROGS := $(wildcard *.sh)
TEST_FILES := lib python
LOCAL_HDRS := $(wildcard *.h lib/*.h)

include $(KSELFTEST)/lib.mk

LIBRARY := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard lib/*.c))

$(TEST_GEN_PROGS) $(TEST_GEN_PROGS_EXTENDED): $(LIBRARY) | $(OUTPUT)/helpers

$(OUTPUT)/lib/%.o: lib/%.c $(LOCAL_HDRS) | $(OUTPUT)/lib
	$(call msg,CC,,$@)
	$(Q)$(COMPILE.c) $< -o $@

$(OUTPUT)/lib $(OUTPUT)/helpers:
	$(Q)mkdir -p $@

.PHONY: helpers
helpers: $(TEST_GEN_PROGS_EXTENDED)

# This one helper is a 32-bit program, and needs nothing of the library.
$(OUTPUT)/helpers/alert32: helpers/alert32.c
	$(call msg,CC,,$@)
	$(Q)arm-linux-gnueabi-gcc -O2 -Wall -Werror -static -o $@ $<
