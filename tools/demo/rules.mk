# SPDX-License-Identifier: GPL-2.0-only

.PHONY: demo tutorial picture test-demo

demo: ## try the driver on an emulated Raspberry Pi; MODULE=backpack picks another display
	@tools/demo/demo '$(MODULE)'

tutorial: ## follow the tutorial on an emulated Raspberry Pi with Debian; takes MODULE too
	@tools/demo/tutorial '$(MODULE)'

picture: ## draw Documentation/display.svg from the simulator's dots
	@tools/demo/demo --picture Documentation/display.svg

test-demo: ## check the demo on each bus and on a terminal; MODULES=all tries every module
	@tools/demo/test-demo

CI_TARGETS += test-demo
