# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-tutorial

CI_TARGETS += test-tutorial

test-tutorial: ## type the tutorial and the README's commands into "make tutorial"
	@tests/system/tutorial/run.sh
