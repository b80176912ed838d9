# SPDX-License-Identifier: GPL-2.0-only
#
# Judge one test's TAP or KTAP. Prints "PASSED FAILED" and then the reasons for
# any failure. Only the innermost cases count, and a skip is a failure.

function complain(reason)
{
	if (!seen[reason]++ && ++complaints <= 12)
		reasons = reasons reason "\n"
}

{
	match($0, /^ */)
	depth = RLENGTH
}

/^Bail out!/ { complain(substr($0, 11)) }

depth == 0 && /^1\.\.[0-9]+/ { planned = substr($1, 4) + 0 }

/^ *(not )?ok( |$)/ {
	is_summary = depth < last_depth
	last_depth = depth
	if (depth == 0)
		reported++

	if ($1 == "not" || toupper($0) ~ /# *(SKIP|TODO|XFAIL)/) {
		complain(substr($0, depth + 1))
		if (!is_summary)
			failed++
	} else if (!is_summary) {
		passed++
	}
}

END {
	if (!planned)
		complain("no plan, or an empty one")
	else if (planned != reported)
		complain(planned " cases planned, " reported + 0 " reported")
	if (complaints && !failed)
		failed = 1
	printf "%d %d\n%s", passed, failed, reasons
}
