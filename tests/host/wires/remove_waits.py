#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Removes each wait from a copy of the driver in turn, and expects the test to fail.

    remove_waits.py COMPILE LINK OBJECT-DIRECTORY SOURCE...

COMPILE and LINK are commands; LINK names the objects of all the SOURCEs.
"""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

# The waits that no test can miss, by file and by a part of their line.
EXCEPTIONS = {
    ('power_check.c', 'define UNCHECKED_REFRESH_US'): 'it says when to refresh, and delays nothing',
    ('pacing.c', 'define WAKE_UP_NS'): 'it divides a wait into sleep and spin, and adds nothing',
    ('us2066.c', '.after_reset_us'): 'the longer pause for a stray Clear always follows it',
}

COMMENT_OR_STRING = re.compile(r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"', re.S)
# On I2C, bytes that do nothing are a wait too.
CALL = re.compile(r'''\b(?!pm_|spi_delay_to)
    (?: (?:\w+_)? [fmnu]? (?:delay|sleep|pause|wait|relax|hrtimeout) (?:_\w+)? | \w+_bytes_for )
    \(''', re.X)
FIGURE = re.compile(r'''
    (?: \#define \s+ \w+_[NUM]S \s+ | \.(?:\w+_[num]s|ordinary|home|clear) \s* = \s* )
    \(? ([1-9]\d*)''', re.X)


@dataclass(order=True)
class Wait:
    path: Path
    start: int
    end: int

    def text_without(self):
        text = self.path.read_text()
        # To the driver, a figure of 0 may mean that none was given.
        rest = '1' if re.fullmatch(r'\d\d+', text[self.start:self.end]) else '0'
        return text[:self.start] + rest + text[self.end:]

    def line(self):
        text = self.path.read_text()
        number = text.count('\n', 0, self.start)
        return number + 1, text.splitlines()[number]

    def exception(self):
        return next((key for key in EXCEPTIONS
                     if key[0] == self.path.name and key[1] in self.line()[1]), None)

    def __str__(self):
        words = ' '.join(self.path.read_text()[self.start:self.end].split())
        return f'{self.path.parent.name}/{self.path.name}:{self.line()[0]}: {words}'


def end_of_call(code, at):
    depth = 1
    while depth:
        depth += {'(': 1, ')': -1}.get(code[at], 0)
        at += 1
    return at


def find_waits(path):
    code = COMMENT_OR_STRING.sub(lambda found: re.sub('.', ' ', found[0]), path.read_text())
    for call in CALL.finditer(code):
        # What is not indented is a definition.
        if code[code.rfind('\n', 0, call.start()) + 1] == '\t':
            yield Wait(path, call.start(), end_of_call(code, call.end()))
    for figure in FIGURE.finditer(code):
        yield Wait(path, *figure.span(1))


class Builder:
    def __init__(self, compile_command, link_command, objects, sources):
        self.compile = shlex.split(compile_command)
        self.link = shlex.split(link_command)
        self.objects = Path(objects)
        self.sources = [source for source in sources if source.suffix == '.c']

    def build_without(self, wait, directory):
        """A changed header goes before each file, and its guard keeps the real one out."""
        copy = directory / wait.path.name
        copy.write_text(wait.text_without())
        is_header = copy.suffix == '.h'
        link = self.link
        for source in self.sources if is_header else [wait.path]:
            old = str(self.objects / source.with_suffix('.o'))
            new = directory / f'{source.parent.name}-{source.stem}.o'
            inputs = ['-include', copy, source] if is_header else [copy]
            subprocess.run([*self.compile, '-w', '-iquote', wait.path.parent, '-c', '-o', new,
                            *inputs], check=True)
            link = [new if word == old else word for word in link]
        subprocess.run([*link, '-o', directory / 'wires'], check=True)
        return directory / 'wires'

    def failure_without(self, wait):
        """Why the test fails, or None."""
        with tempfile.TemporaryDirectory(dir=self.objects) as directory:
            program = self.build_without(wait, Path(directory))
            run = subprocess.run([program, '-x'], stdout=subprocess.PIPE, text=True)
        if not run.returncode:
            return None
        return ': '.join(re.findall('^# (.*?) *$', run.stdout, re.M)) or 'it crashes'


def check(wait, failure):
    exception = wait.exception()
    if exception and failure:
        return False, f'is listed as an exception, but is missed: {failure}'
    if exception:
        return True, f'is not missed: {EXCEPTIONS[exception]}'
    return bool(failure), failure or 'the test passes without it'


def main():
    if len(sys.argv) < 5:
        sys.exit(__doc__)
    sources = [Path(name) for name in sys.argv[4:]]
    builder = Builder(*sys.argv[1:4], sources)
    waits = sorted(wait for source in sources for wait in find_waits(source))
    results = []

    with ThreadPoolExecutor(int(os.environ.get('JOBS') or os.cpu_count())) as pool:
        for wait, failure in zip(waits, pool.map(builder.failure_without, waits)):
            good, why = check(wait, failure)
            results.append(good)
            print(f'{"ok    " if good else "FAILED"}  {wait}\n          {why}', flush=True)

    for name, words in EXCEPTIONS.keys() - {wait.exception() for wait in waits}:
        results.append(False)
        print(f'FAILED  {name} has no wait in a line with "{words}"')

    print(f'{results.count(True)} passed, {results.count(False)} failed')
    return not results or not all(results)


if __name__ == '__main__':
    sys.exit(main())
