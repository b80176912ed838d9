# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Gives shell tests the examples of the manual. EXAMPLES names a folder that blocks.py has filled.

# example PAGE WORDS: print the example that is exactly WORDS, or else the only one with them.
#
# Write both arguments literally, on the line of the call, so that blocks.py finds it. A function
# that passes them on needs a name that ends in "example".
example()
{
	WORDS=$2 awk '
		{ texts[FILENAME] = texts[FILENAME] $0 "\n" }
		END {
			words = ENVIRON["WORDS"]
			for (file in texts) {
				if (texts[file] == words "\n") {
					print words
					exit
				}
				if (index(texts[file], words)) {
					found = texts[file]
					count++
				}
			}
			if (count != 1) {
				print count + 0, "examples have the words: " words >"/dev/stderr"
				exit 1
			}
			printf "%s", found
		}' "${EXAMPLES:?}/$1"/*
}
