#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Run the KUnit suites, or those that match the argument, and print their KTAP.

set -e

[ -z "$1" ] || printf %s "$1" >/sys/module/kunit/parameters/filter_glob

# The results would appear twice, were they on the console as well.
dmesg -n 5
dmesg -c >/dev/null
modprobe charoled-kunit
dmesg | sed 's/^\[[ 0-9.]*\] //'
