# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Part of inside.sh: programs outside the checkout that use what is installed. There is no
# display here, so each one only has to report that it found none.

# python_package_works PYTHON DIRECTORY: the package works, and is imported from that directory.
python_package_works()
(
	cd /
	"$1" -I - "$2" <<-'END'
		import os, sys
		import charoled, charoled.rplcd
		assert charoled.__file__.startswith(sys.argv[1]), charoled.__file__
		assert os.path.exists(os.path.dirname(charoled.__file__) + "/py.typed")
		assert charoled.text_width("e\u0301") == 1
		try:
		    charoled.rplcd.CharLCD("PCF8574", 0x27)
		except charoled.NoDisplayError as error:
		    print(error)
		else:
		    sys.exit("there is a display")
	END
)

# libraries_work PREFIX
libraries_work()
{
	local flags

	cat >/tmp/program.c <<-'END'
		#include <errno.h>
		#include <charoled.h>
		#include <linux/charoled.h>

		int main(void)
		{
			struct charoled_display *display;

			return !CHAROLED_IOC_ALERT || charoled_display_open(&display, NULL, 0) != -ENOENT;
		}
	END
	[ "$(pkg-config --variable=prefix libcharoled)" = "$1" ]
	read -ra flags < <(pkg-config --cflags --libs libcharoled)
	cc -Wall -Werror -o /tmp/program /tmp/program.c "${flags[@]}"
	/tmp/program
	python_package_works /usr/bin/python3 "$1/lib/python3/dist-packages/"
}

# pip has no index here. Debian's wheels of setuptools replace those that it would download.
activate_environment()
{
	export VIRTUAL_ENV=/tmp/venv PIP_CONFIG_FILE=/dev/null PIP_DISABLE_PIP_VERSION_CHECK=1
	export PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels
}

wheel_installs()
{
	as_pi '/usr/bin/python3 -m venv /tmp/venv'
	activate_environment
	type_example installing 'make wheel'
	python_package_works /tmp/venv/bin/python /tmp/venv/
}

git_url_installs()
{
	rm -r /tmp/venv/lib/python*/site-packages/charoled*
	activate_environment
	type_example installing 'git+file'
	python_package_works /tmp/venv/bin/python /tmp/venv/
}
