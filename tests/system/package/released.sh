# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # inside.sh sets the variables
#
# Part of inside.sh: make install on top of what the first release installed. An upgrade runs
# none of the old files, so only their paths, the manifest and the state of DKMS have to be true.

released_files=(
	/etc/{systemd/system/charoled-status.service,terminfo/c/charoled,udev/rules.d/60-charoled.rules}
	/usr/local/bin/oledctl
	/usr/local/share/{bash-completion/completions/oledctl,man/man1/oledctl.1}
	/usr/local/share/charoled/{boot-files,boot-kernel,firmware.sh}
	/usr/local/share/charoled/examples/{LCDd.conf,follow-journal.sh,kitchen.c,lcd4linux.conf}
	/usr/local/share/charoled/examples/{now-playing.py,status-page.sh}
	/usr/local/share/charoled/overlays/charoled{,-i2c,-mcp23008,-mcp23017,-spi,-spi-gpio}.dtbo
)
released_source=/usr/src/charoled-1.0.0
enabled_service=/etc/systemd/system/dev-oled0.device.wants/charoled-status.service

add_released_driver()
{
	mkdir -p $released_source/drivers/auxdisplay/charoled
	write_empty_modules $released_source first
	cat >$released_source/dkms.conf <<-'END'
		PACKAGE_NAME="charoled"
		PACKAGE_VERSION="1.0.0"
		AUTOINSTALL="yes"
		BUILT_MODULE_NAME=(charoled charoled-gpio charoled-spi charoled-i2c)
		for index in 0 1 2 3; do
			BUILT_MODULE_LOCATION[$index]="drivers/auxdisplay/charoled"
			DEST_MODULE_LOCATION[$index]="/kernel/drivers/auxdisplay"
		done
	END
	dkms install --force charoled/1.0.0 -k "$release"
}

# The manifest has the files, and the directories that the installation made.
add_released_files()
{
	local file share=/usr/local/share/charoled

	for file in "${released_files[@]}"; do
		install -D <(echo 'from the first release') "$file"
	done
	cp $share/overlays/* "$overlays"
	printf '%s\n' "${released_files[@]}" /etc/terminfo/c $share{,/examples,/overlays,/manifest} \
		"$(find $released_source)" >$share/manifest
	mkdir -p ${enabled_service%/*}
	ln -s /etc/systemd/system/charoled-status.service $enabled_service
}

release_is_upgraded()
{
	add_released_driver
	add_released_files
	has_modules_of "$release" first

	write_empty_modules "$repository" second
	publish
	type_example installing 'git pull'
	wait_for_background_job
	has_modules_of "$release" second
	fails grep -qsx 'from the first release' "${released_files[@]}" "$overlays"/*
	[[ $(dkms status | wc -l) = 1 && ! -e $released_source ]]
	grep '^ExecStart=/usr/local/bin/oledctl pages' $enabled_service
	rm $enabled_service
}
