# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-package

HOST_TESTS += tests/system/package/boot-partition.sh
CI_TARGETS += test-package

test-package: ## install both ways in a throwaway root, and boot the result under systemd
	@tests/system/package/run.sh
