#!/usr/bin/env python3
"""Runs the examples in the manual, in ginsh scripts, in examples/ and in denest_help().

In a Markdown page, the word after ``` says what a block is:

  ginsh    One fresh workspace. "> statement;" lines, each followed by the lines that it prints,
           errors and warnings included. A statement that ends in ":" prints nothing.
  console  "$ command" lines for sh, each followed by the lines that it prints. They run in an
           empty folder, with ginsh-denest on the PATH.
  cpp      A whole C++11 program. It is compiled, linked to the library and run, and must exit 0.
  output   What the cpp block before it prints. Optional.

Other blocks are not run: use c++ for declarations and sh for commands that build or install.

In a ginsh script, or the source of a --program, "// => result" gives each printed line, in order.

Printed expressions are compared without regard to GiNaC's order of terms and factors, but
otherwise as written: give 1/2*sqrt(2), not sqrt(2)/2. An expected line that ends in "..." matches
any line that begins so.
"""
import argparse
import itertools
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from printed_form import same_line


def run(command, **how):
    return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8", check=False, **how)


def differences(expected, printed):
    pairs = itertools.zip_longest(expected, printed.splitlines(), fillvalue="(nothing)")
    return [f"expected {want}\n   but got {got}" for want, got in pairs if not same_line(want, got)]


def failures(done):
    return [f"exit status {done.returncode}\n{done.stdout}"] if done.returncode else []


def split_transcript(lines, prompt):
    typed = [line[len(prompt):] for line in lines if line.startswith(prompt)]
    return "\n".join(typed), [line for line in lines if line and not line.startswith(prompt)]


class Checker:
    """Each check returns a list of problems."""

    def __init__(self, ginsh, compile_command):
        self.ginsh = ginsh
        self.compile_command = compile_command

    def ginsh_block(self, lines):
        statements, expected = split_transcript(lines, "> ")
        printed = run([self.ginsh], input=statements).stdout
        # At a terminal, messages do not name a line.
        return differences(expected, re.sub(r"(?m)^stdin:\d+: ", "", printed))

    def console_block(self, lines):
        commands, expected = split_transcript(lines, "$ ")
        path = f"{self.ginsh.parent}{os.pathsep}{os.environ['PATH']}"
        with tempfile.TemporaryDirectory() as folder:
            done = run(["sh", "-c", commands], cwd=folder, env={**os.environ, "PATH": path},
                       stdin=subprocess.DEVNULL)
        return differences(expected, done.stdout)

    def cpp_block(self, lines, expected):
        with tempfile.TemporaryDirectory() as folder:
            source, program = Path(folder, "example.cpp"), Path(folder, "example")
            source.write_text("\n".join(lines) + "\n", encoding="utf-8")
            compiler, *flags = self.compile_command
            done = run([compiler, source, "-o", program, *flags])
            if done.returncode == 0:
                done = run([program], cwd=folder)
        return failures(done) or ([] if expected is None else differences(expected, done.stdout))

    def page(self, path):
        """Yields the place and the problems of each example."""
        text = path.read_text(encoding="utf-8")
        blocks = [(match[2], [line[len(match[1]):] for line in match[3].splitlines()],
                   text.count("\n", 0, match.start()) + 1)
                  for match in re.finditer(r"(?ms)^( *)```(\S*)\n(.*?)^ *```$", text)]
        for (kind, lines, number), following in itertools.zip_longest(blocks, blocks[1:]):
            place = f"{path}:{number}"
            if kind == "ginsh":
                yield place, self.ginsh_block(lines)
            elif kind == "console":
                yield place, self.console_block(lines)
            elif kind == "cpp":
                has_output = following is not None and following[0] == "output"
                yield place, self.cpp_block(lines, following[1] if has_output else None)

    def annotated(self, path, program):
        expected = re.findall(r"// => (.*)", path.read_text(encoding="utf-8"))
        done = run([program] if program else [self.ginsh, path])
        yield str(path), failures(done) or differences(expected, done.stdout)

    def help_text(self):
        text = run([self.ginsh, "-e", "denest_help()"]).stdout
        for example in re.findall(r"(?m)^  (> .*)\n  (.*)$", text):
            yield f"denest_help(): {example[0]}", self.ginsh_block(example)


def main():
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path, help="pages and scripts")
    parser.add_argument("--ginsh", type=Path, default=Path("build/bin/ginsh-denest"))
    parser.add_argument("--compile", type=shlex.split, help="the compiler and its flags",
                        default="c++ -std=c++11 -Iinclude -Lbuild/lib -lginac-denest -lginac -lcln "
                        + shlex.quote(f"-Wl,-rpath,{Path('build/lib').resolve()}"))
    parser.add_argument("--program", help="what was built from the source file given")
    parser.add_argument("--help-text", action="store_true", help="check denest_help()")
    args = parser.parse_args()

    checker = Checker(args.ginsh.resolve(), args.compile)
    results = list(checker.help_text()) if args.help_text else []
    for path in args.files:
        is_page = path.suffix == ".md"
        results += checker.page(path) if is_page else checker.annotated(path, args.program)
    for place, problems in results:
        for problem in problems:
            print(f"{place}:\n  {problem}")
    failed = sum(1 for _, problems in results if problems)
    print(f"{len(results) - failed} passed, {failed} failed")
    return 1 if failed or not results else 0


if __name__ == "__main__":
    sys.exit(main())
