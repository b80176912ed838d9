# SPDX-License-Identifier: GPL-2.0-only

.PHONY: install uninstall deb test-package test-kernels

CI_TARGETS += test-kernels test-package

install: ## install the modules (DKMS), overlays and tools; takes DESTDIR and PREFIX
	@tools/packaging/install.sh

uninstall: ## undo make install
	@tools/packaging/uninstall.sh

deb: ## build Debian packages in build/deb, and check them with lintian
	@tools/packaging/deb.sh

test-package: deb ## install both ways in a throwaway root, and boot the result
	@tests/package/run.sh

test-kernels: ## build without a warning for 6.1 to the newest kernel, on three architectures
	@tools/packaging/kernels.sh
