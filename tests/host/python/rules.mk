# SPDX-License-Identifier: GPL-2.0-only

tests/host/python/python-package.py: | $(BUILD)/oledctl/oledctl $(BUILD)/lib/libcharoled.so.1

HOST_TESTS += tests/host/python/python-binding.py tests/host/python/python-package.py
TEST_PACKAGES += python3
