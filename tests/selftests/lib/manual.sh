# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # the tests read the variables
#
# The manual's examples. tests/host/manual/example.sh says how to ask for one.

EXAMPLES=/examples
# shellcheck source=../../host/manual/example.sh
. $EXAMPLES/example.sh

# paste_example PAGE WORDS: run it in Debian's bash, and leave what it prints in $example_output.
paste_example()
{
	example_text=$(example "$@") &&
		example_output=$(PATH=/usr/bin:$PATH /usr/bin/bash -ec "$example_text")
}
