# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Python, and the Python package with its library, for guests that have Debian's programs.

# precompile_python ROOT: compile the standard modules that the tests import.
#
# The packages are only unpacked, so each guest would compile these again under emulation.
# The host's Python is of the same release, and compiled files suit any architecture.
precompile_python()
{
	need_packages python3
	/usr/bin/python3 -IS - "$1" <<-'END'
		import sys
		import compileall, ctypes, curses, logging, optparse, py_compile, site, subprocess
		import __future__, encodings.utf_8_sig, encodings.utf_16, glob, textwrap, typing
		for module in list(sys.modules.values()):
		    path = getattr(module, "__file__", "")
		    if path.endswith(".py"):
		        compileall.compile_file(sys.argv[1] + path, quiet=1, ddir=path.rpartition("/")[0],
		            invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)
	END
}

# stage_python_package DIRECTORY DEBIAN-ROOT: the library is linked against that root's.
stage_python_package()
{
	local out=$BUILD/arm64-shared packages=$1/usr/lib/python3/dist-packages

	mkdir -p "$out" "$packages"
	flock "$out" make -s -j"$JOBS" -C "$ROOT/tools/lib" O="$out" CC="$GUEST_TRIPLET-gcc" CFLAGS=-O2 \
		CPPFLAGS="-isystem $GUEST_BASE/usr/include" LDFLAGS="-L$2/usr/lib/$GUEST_TRIPLET" \
		"$out/libcharoled.so.1" >&2
	cp "$out/libcharoled.so.1" "$1/usr/lib"
	cp -r "$ROOT/tools/python/charoled" "$packages"
	/usr/bin/python3 -m compileall -qf --invalidation-mode unchecked-hash -s "$1" -p / "$packages"
}
