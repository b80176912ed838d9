# SPDX-License-Identifier: GPL-2.0-only
# "oledctl run" and "oledctl preview", as far as they need no kernel module.

RUN_DECODER := $(addprefix $(HOST_OUT)/sanitized/tools/run/, \
	backpack.o hd44780.o mirror.o mirror_display.o)
RUN_CHECKS := $(addprefix $(HOST_OUT)/sanitized/,tests/host/run/checks.o tools/setup/layouts.o)
RUN_SIMULATOR := $(patsubst %.c,$(BUILD)/wires/%.o, \
	tests/host/run/bare.c $(wildcard tests/support/sim/model/*.c))
RUN_OBJECTS := $(RUN_DECODER) $(RUN_CHECKS) $(RUN_SIMULATOR) \
	$(addprefix $(HOST_OUT)/sanitized/,$(HOST_COMMON))

$(RUN_DECODER) $(RUN_CHECKS): HOST_CFLAGS += -D_GNU_SOURCE -Itools
$(RUN_DECODER): HOST_COVERAGE := -fsanitize=fuzzer-no-link

$(HOST_OUT)/run-backpack: $(HOST_OUT)/sanitized/tests/host/properties.o $(RUN_OBJECTS)
	@$(HOST_CC) $(HOST_SANITIZE) -Wl,--gc-sections -o $@ $^

$(HOST_OUT)/run-fuzzer: $(HOST_OUT)/sanitized/tests/host/fuzzer.o $(RUN_OBJECTS)
	@$(HOST_CC) $(HOST_SANITIZE) -fsanitize=fuzzer -Wl,--gc-sections -o $@ $^

RUN_SCRIPTS := $(patsubst %,tests/host/run/%-programs.py,run preview keys)
$(RUN_SCRIPTS): | $(BUILD)/oledctl/oledctl
tests/host/run/keys-programs.py: | $(BUILD)/lib/libcharoled.so.1

HOST_TESTS += $(HOST_OUT)/run-backpack $(RUN_SCRIPTS)
TEST_PACKAGES += i2c-tools python3-smbus python3-smbus2 tmux

.PHONY: fuzz-run
fuzz-run: ## fuzz the backpack of "oledctl run" for an hour, or for FUZZ_SECONDS=n
	$(call need,$(HOST_PACKAGES))
	@$(MAKE) -s $(HOST_OUT)/run-fuzzer
	@mkdir -p $(BUILD)/fuzz/decoder
	CHECK=decoder $(HOST_OUT)/run-fuzzer -max_total_time=$(FUZZ_SECONDS) \
		-artifact_prefix=$(BUILD)/fuzz/decoder- $(BUILD)/fuzz/decoder

-include $(RUN_DECODER:.o=.d) $(RUN_CHECKS:.o=.d) $(RUN_SIMULATOR:.o=.d)
