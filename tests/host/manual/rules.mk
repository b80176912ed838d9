# SPDX-License-Identifier: GPL-2.0-only
# The examples of the README and the manual, run on a virtual display.

tests/host/manual/manual-examples.py: | $(BUILD)/oledctl/oledctl $(BUILD)/lib/libcharoled.so.1

HOST_TESTS += tests/host/manual/manual-coverage.py tests/host/manual/manual-examples.py
TEST_PACKAGES += dialog icu-devtools kakasi man-db mosquitto-clients ncurses-bin nodejs pkgconf
TEST_PACKAGES += procps python3-pytest python3-smbus
