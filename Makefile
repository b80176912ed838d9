# SPDX-License-Identifier: GPL-2.0-only
#
# Commands for people; "make help" lists them. The kernel's build reads Kbuild.

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD := build

MAKEFLAGS += --no-print-directory
.DELETE_ON_ERROR:

# $(call need,PACKAGES): a recipe line that installs what the host lacks.
need = @tests/rig/need-packages $(1)

.PHONY: modules clean help

modules: ## build the modules for the running kernel, or for KDIR=directory
	@test -d "$(KDIR)" || { \
		echo "error: no kernel headers in $(KDIR)."; \
		echo "Install them or set KDIR; 'make demo' and 'make test' need neither."; \
		exit 1; } >&2
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

clean: ## remove what was built in this checkout; the cache stays
	rm -rf $(BUILD)
	if [ -d "$(KDIR)" ]; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi

help: ## list these commands
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "make %-14s %s\n", $$1, $$2 }' \
		$(MAKEFILE_LIST)

# Each part brings its own rules, and may add to these lists:
HOST_TESTS :=		# programs that print TAP, which "make test" builds and runs
TEST_PACKAGES :=	# the Debian packages that those need
CI_TARGETS :=		# what .ci/run makes besides test and lint

include $(sort $(wildcard tests/*/rules.mk tools/*/rules.mk))
