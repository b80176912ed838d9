# SPDX-License-Identifier: GPL-2.0-only
# oledctl setup on the host, against the simulator's model and a mock of the machine.

SETUP_OUT := $(BUILD)/setup
SETUP_WRAPPED := main geteuid getdelim clock_gettime clock_nanosleep ioctl write fsync rename \
	$(addprefix machine_,open run write_attribute) \
	$(addprefix charoled_display_,open show write sync close)
# The rules of the test "wires" compile these, with the kernel's shims.
SETUP_MODEL := $(patsubst %.c,$(BUILD)/wires/%.o, \
	tests/host/setup/board.c $(wildcard tests/support/sim/model/*.c))

$(SETUP_OUT)/mock.o: tests/host/setup/mock.c $(wildcard tests/host/setup/*.h) tools/setup/machine.h
	@mkdir -p $(@D)
	@gcc -std=gnu11 -D_GNU_SOURCE -Wall -Werror -g -Itools -Itools/oledctl -Itools/lib -c -o $@ $<

# These are the objects that the real oledctl is linked from.
$(SETUP_OUT)/mock-oledctl: $(SETUP_OUT)/mock.o $(SETUP_MODEL) $(BUILD)/oledctl/oledctl
	@$(MAKE) -s -C tools/oledctl O="$(abspath $(BUILD))/oledctl" LIB="$(abspath $(BUILD))/lib" \
		-f Makefile -f "$(CURDIR)/tests/host/setup/link.mk" "$(abspath $@)" \
		MOCK="$(abspath $@)" MOCK_OBJECTS="$(abspath $(filter %.o,$^))" \
		WRAPPED="$(SETUP_WRAPPED)"

tests/host/setup/setup-dialogues.py: | $(SETUP_OUT)/mock-oledctl

HOST_TESTS += tests/host/setup/setup-dialogues.py
TEST_PACKAGES += python3 python3-libfdt device-tree-compiler

-include $(BUILD)/wires/tests/host/setup/board.d
