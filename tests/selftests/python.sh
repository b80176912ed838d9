#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest-needs: debian
#
# The Python package. Python is slow to start, so one process runs all cases.

exec python3 python/cases.py
