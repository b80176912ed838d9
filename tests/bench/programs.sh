# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# shellcheck disable=SC2154 # the script "bench" shares its variables
#
# What old_program.c and pages.c run.

stage_oledctl "$work/root"
stage_preload "$work/root"
find "$STOCK" -name 'i2c-dev.ko*' -exec cp {} "$work/root" ';'
cp "$ROOT/tools/examples/status-page.sh" "$work/root/bin"
