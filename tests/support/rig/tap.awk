# SPDX-License-Identifier: GPL-2.0-only
#
# Check one test's TAP or KTAP. Prints "PASSED FAILED" and then the reasons for
# any failure, with the last diagnostics of that case. Only the innermost cases count, and a
# skip is a failure.

BEGIN { QUOTED_LINES = 6 }

function complain(reason)
{
	if (!seen[reason]++ && ++complaints <= 12)
		reasons = reasons reason "\n"
}

function last_diagnostics(    i, text)
{
	for (i = count > QUOTED_LINES ? count - QUOTED_LINES : 0; i < count; i++)
		text = text "\n  " diagnostics[i]
	return text
}

{
	match($0, /^ */)
	depth = RLENGTH
}

/^ *# / { diagnostics[count++] = substr($0, depth + 1) }

/^Bail out!/ { complain(substr($0, 11)) }

depth == 0 && /^1\.\.[0-9]+/ { planned = substr($1, 4) + 0 }

/^ *(not )?ok( |$)/ {
	is_summary = depth < last_depth
	last_depth = depth
	if (depth == 0)
		reported++

	if ($1 == "not" || toupper($0) ~ /# *(SKIP|TODO|XFAIL)/) {
		complain(substr($0, depth + 1) (is_summary ? "" : last_diagnostics()))
		if (!is_summary)
			failed++
	} else if (!is_summary) {
		passed++
	}
	count = 0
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
