# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the scripts that test, demonstrate and package the driver share.

set -euo pipefail
shopt -s inherit_errexit nullglob

ROOT=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
BUILD=$ROOT/build
SELFTESTS=$ROOT/tests/selftests
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/charoled
JOBS=${JOBS:-$(nproc)}

# depmod is in sbin, which an ordinary user's PATH lacks.
PATH=$PATH:/usr/sbin:/sbin

# The options and variables of a calling make are not meant for the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL

. "$ROOT/tests/rig/lib/host.sh"
. "$ROOT/tests/rig/lib/debian.sh"
. "$ROOT/tests/rig/lib/kernel.sh"
. "$ROOT/tests/rig/lib/debug-kernel.sh"
. "$ROOT/tests/rig/lib/initramfs.sh"
. "$ROOT/tests/rig/lib/virt.sh"
. "$ROOT/tests/rig/lib/pi.sh"
