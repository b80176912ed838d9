#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""oledctl setup against simulated modules. Prints TAP. An argument picks cases by their names."""

import inspect
import sys
import traceback

import test_binding
import test_config
import test_consent
import test_detection
from machine import Machine

count = failures = 0
for module in (test_detection, test_consent, test_config, test_binding):
    for name, case in vars(module).items():
        if not name.startswith("test_") or not all(word in name for word in sys.argv[1:]):
            continue
        count += 1
        try:
            case()
            result = "ok"
        except Exception:
            # The variables of the case show which pass of its loops failed.
            variables = next(frame for frame, *_ in inspect.trace()[1:]).f_locals
            details = [f"{key} = {getattr(value, 'output', value)}"
                       for key, value in variables.items()]
            for line in "\n".join([traceback.format_exc(), *details]).splitlines():
                print("#", line)
            failures += 1
            result = "not ok"
        Machine.clean_up()
        print(result, count, name.removeprefix("test_").replace("_", " "), flush=True)
print(f"1..{count}")
sys.exit(1 if failures else 0)
