# SPDX-License-Identifier: GPL-2.0-only

.PHONY: demo picture test-demo

demo: ## try the driver on an emulated Raspberry Pi; MODULE=nhd-0420dzw picks another display
	@tools/demo/demo '$(MODULE)'

picture: ## draw Documentation/display.svg from the simulator's dots
	@tools/demo/demo --picture Documentation/display.svg

test-demo: ## check the demo for each module, and on a terminal
	@tools/demo/test-demo

CI_TARGETS += test-demo
