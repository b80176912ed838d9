# SPDX-License-Identifier: GPL-2.0-only
#
# Print each include in the given files of the driver that crosses between its folders
# where Documentation/design.rst does not allow it.

BEGIN {
	shared = "picture.h frame.h bus.h compat.h"
	may["."] = shared
	may["terminal"] = shared " font/encode.h font/rom.h"
	may["font"] = shared
	may["chip"] = shared " font/rom.h"
	may["bus"] = "bus.h compat.h chip/model_list.h chip/models.h chip/profile.h"
	may["state"] = shared " terminal/terminal.h font/encode.h uapi/linux/charoled.h"
	may["core"] = shared " state/state.h state/attributes.h font/encode.h font/rom.h" \
		" chip/hardware.h chip/models.h chip/profile.h"
	may["frontend"] = "compat.h core/core.h uapi/linux/charoled.h"
	may["uapi"] = ""
}

function folder_of(path)
{
	return sub(/\/.*/, "", path) ? path : "."
}

function normalised(path)
{
	while (sub(/\/\.\//, "/", path) || sub(/\/[^.\/][^\/]*\/\.\.\//, "/", path))
		;
	return substr(path, 2)
}

FNR == 1 {
	file = FILENAME
	sub(/.*drivers\/auxdisplay\/charoled/, "", file)
	directory = file
	sub(/[^\/]*$/, "", directory)
	folder = folder_of(substr(file, 2))
	if (!(folder in may))
		print FILENAME ": " folder "/ is not one of the driver's stages"
}

/^[ \t]*#[ \t]*include[ \t]*"/ {
	split($0, parts, "\"")
	header = normalised(directory parts[2])
	if (folder_of(header) != folder && !index(" " may[folder] " ", " " header " "))
		print FILENAME ":" FNR ": " folder "/ may not include " header
}
