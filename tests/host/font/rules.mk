# SPDX-License-Identifier: GPL-2.0-only
# The font and its tables: checked, drawn and measured on the host.

FONT_OUT := $(HOST_OUT)/plain/tests/host/font
FONT_PACKAGES := $(HOST_PACKAGES) netpbm

# The tests' charts have one element for each character, emoji too.
$(FONT_OUT)/font-tables.o: HOST_CFLAGS += -fno-short-wchar

$(HOST_OUT)/font-tables $(HOST_OUT)/font-pages $(HOST_OUT)/font-sheet: \
		$(HOST_OUT)/%: $(FONT_OUT)/%.o $(FONT_OUT)/dots.o $(HOST_PLAIN)
	@$(HOST_CC) -o $@ $^

$(BUILD)/font-sheet.png: $(HOST_OUT)/font-sheet
	@$< >$<.pbm
	@pamenlarge 3 $<.pbm | pnmtopng >$@

tests/host/font/font-picture.sh: | $(BUILD)/font-sheet.png

HOST_TESTS += $(HOST_OUT)/font-tables tests/host/font/font-picture.sh
TEST_PACKAGES += $(FONT_PACKAGES)
CI_TARGETS += legibility

.PHONY: font-sheet legibility

font-sheet: ## draw the driver's own font in build/font-sheet.png
	$(call need,$(FONT_PACKAGES))
	@$(MAKE) -s $(BUILD)/font-sheet.png

legibility: ## count the cells that show '?' for real text in many languages
	$(call need,$(FONT_PACKAGES) gettext)
	@$(MAKE) -s $(HOST_OUT)/font-pages
	@tests/host/font/legibility
