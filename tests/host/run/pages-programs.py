#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""The real "oledctl pages" under "oledctl preview"."""

from programs import ROOT, call, main, preview, same

HELPERS = """
shows() {
    for _ in {1..3000}; do
        [[ $(</sys/class/oled/oled0/visible_text) =~ $1 ]] && return
        sleep 0.02
    done
    return 1
}
trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
"""


def bash(script):
    return preview("bash", "-ec", HELPERS + script)


def test_every_page_comes_in_turn_and_a_stop_clears_the_display():
    result = bash(r"""
        mkdir pages; printf 'Mail \033[2J\r\n3 new' >pages/mail
        oledctl pages --time 0.3 --dir pages &
        for text in "^${HOSTNAME:0:16}" Load Memory Disk ..:..:.. 'Mail \^\[\[2J +.3 new'; do
            shows "$text"
        done
        kill $!; wait $!""")
    same((result.screen, result.stderr), (["", ""], ""))


def test_files_follow_the_pages_that_are_named():
    bash("""
        mkdir pages; echo Garden >pages/a
        oledctl pages --time 0.2 --dir pages cpu &
        shows Garden; shows Load""")


def test_a_hangup_stops_it_unless_it_runs_under_nohup():
    result = bash("""
        mkdir pages; echo One >pages/a
        nohup oledctl pages --dir pages none & shows One
        kill -HUP $!; echo Two >pages/a; shows Two; kill $!; wait $!
        echo Three >pages/a
        env --default-signal=HUP oledctl pages --dir pages none & shows Three
        kill -HUP $!; wait $!""")
    same(result.screen, ["", ""])


def test_a_long_line_scrolls_to_its_end_before_the_page_turns():
    bash("""
        mkdir pages; echo 'A line that is too long' >pages/a; echo Next >pages/b
        oledctl set marquee_step_ms 100; oledctl set marquee2 Stale
        oledctl pages --time 0.1 --dir pages none &
        shows 'is too long'; shows '^Next[[:space:]]*$'""")


def test_it_is_small_starts_no_process_and_sleeps_while_nothing_is_due():
    result = bash("""
        mkdir pages; echo Still >pages/a
        oledctl pages --time 0.1 --dir pages none &
        shows Still
        state() { grep -E '^(State|voluntary_ctxt)' /proc/$!/status; }
        for _ in {1..100}; do
            before=$(state); sleep 0.5
            [[ $before != *sleeping* || $before != "$(state)" ]] || { echo asleep; break; }
        done
        cut -d ' ' -f 11 /proc/$!/stat
        awk '/^Pss:/ { print $2 }' /proc/$!/smaps_rollup""")
    asleep, page_faults_of_children, kilobytes = result.stdout.split()
    same((asleep, page_faults_of_children), ("asleep", "0"))
    assert int(kilobytes) < 3000, kilobytes


def test_the_shell_script_keeps_its_command_line():
    bash(f"""
        {ROOT}/tools/examples/status-page.sh /dev/oled0 0.1 &
        shows ' ..:...Load +[0-9]'""")


def test_mistakes_are_named():
    for arguments, status, words in [
        (["pages", "cpus"], 2, "no page 'cpus'"),
        (["pages", "--dir", "absent"], 1, "absent: No such file"),
        (["pages", "--time", "0"], 2, "--time"),
        (["menu"], 2, "needs at least one item"),
        (["keys", "--device", "/dev/null"], 1, "not an input device"),
    ]:
        result = call("oledctl", *arguments)
        assert result.returncode == status and words in result.stderr, result


main(globals())
