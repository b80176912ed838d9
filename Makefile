# SPDX-License-Identifier: GPL-2.0-only
#
# Commands for people; "make help" lists them. The kernel's build reads Kbuild.

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD := build

MAKEFLAGS += --no-print-directory
.DELETE_ON_ERROR:

# $(call need,PACKAGES): a recipe line that installs what the host lacks.
need = @tools/packaging/need-packages $(1)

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

# A target's line ends in "## what it does". Those that no list names come last.
USER_TARGETS := install uninstall deb modules preview demo tutorial docs clean help
TEST_TARGETS := check test% lint campaign exhaustive fuzz% legibility

described = $(shell sed -n 's/^\([a-z0-9-]*\):.*\#\# .*/\1/p' $(MAKEFILE_LIST))
describe = @printf '%s\n' $(1); for target in $(2); do \
	awk -F ':.*\#\# ' -v target=$$target \
		'$$1 == target { printf "  make %-13s %s\n", $$1, $$2 }' $(MAKEFILE_LIST); done

help: ## list these commands
	$(call describe,'To use a display:',$(USER_TARGETS))
	$(call describe,'' 'To test the driver:',$(sort $(filter $(TEST_TARGETS),$(described))))
	$(call describe,'' 'To work on it:', \
		$(sort $(filter-out $(USER_TARGETS) $(TEST_TARGETS),$(described))))

# Each part brings its own rules, and may add to these lists:
HOST_TESTS :=		# programs that print TAP, which "make check" builds and runs
TEST_PACKAGES :=	# the Debian packages that those need
CI_TARGETS :=		# what .ci/run makes besides test and lint

# A folder's rules are read before those of its subfolders, which may use its variables.
RULES := tests/*/rules.mk tests/*/*/rules.mk tools/*/rules.mk tools/*/*/rules.mk
include $(foreach pattern,$(RULES),$(sort $(wildcard $(pattern))))
