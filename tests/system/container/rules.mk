# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-container

test-container: ## run the manual's Docker command on an emulated Raspberry Pi
	@tests/system/container/run.sh

exhaustive: test-container
