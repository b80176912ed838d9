# SPDX-License-Identifier: GPL-2.0-only

# The tests' charts have one element for each character, emoji too.
$(HOST_OUT)/plain/tests/host/alphabets/alphabets.o: HOST_CFLAGS += -fno-short-wchar

$(HOST_OUT)/alphabets: $(HOST_OUT)/plain/tests/host/alphabets/alphabets.o $(HOST_PLAIN)
	@$(HOST_CC) -o $@ $^

HOST_TESTS += $(HOST_OUT)/alphabets
