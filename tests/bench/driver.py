"""Runs bench-driver, which times the library and judges everybody's answers."""
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable

from cases import Case
from families import Goal

TIMEOUT_SECONDS = 120


class Failure(Exception):
    """A program gave no usable figures."""


def output_of(*command: object, stdin: str = "") -> str:
    name = Path(str(command[0])).name
    try:
        done = subprocess.run([str(word) for word in command], input=stdin, text=True,
                              capture_output=True, timeout=TIMEOUT_SECONDS)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Failure(str(error)) from error
    if done.returncode:
        raise Failure(f"{name} ended with status {done.returncode}: {done.stderr.strip()[-300:]}")
    return done.stdout


@dataclass(frozen=True)
class Outcome:
    equal: bool
    depth_before: int
    depth_after: int
    seconds: float
    kib: int = 0
    same_object: bool = False
    status: str = ""

    def reaches(self, goal: Goal) -> bool:
        return self.equal and {
            Goal.FLAT: self.depth_after <= 1 < self.depth_before,
            Goal.LEFT_NESTED: self.depth_after == self.depth_before,
            Goal.SAME_OBJECT: self.same_object,
            Goal.NO_DEEPER: self.depth_after <= self.depth_before,
        }[goal]


@dataclass(frozen=True)
class Driver:
    program: Path
    directory: Path

    def write(self, name: str, lines: Iterable[str]) -> Path:
        path = self.directory / name
        path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
        return path

    def time(self, name: str, cases: list[Case], seconds: float,
             mode: str = "time") -> list[Outcome]:
        path = self.write(f"{name}.txt", (case.text for case in cases))
        lines = output_of(self.program, mode, seconds, path).splitlines()
        return [Outcome(**json.loads(line)) for line in lines]

    def judge(self, name: str, cases: list[Case],
              answers: list[tuple[float, str]]) -> list[Outcome]:
        path = self.write(f"{name}.tsv",
                          (f"{case.text}\t{answer}" for case, (_, answer) in zip(cases, answers)))
        lines = output_of(self.program, "judge", path).splitlines()
        return [Outcome(seconds=seconds, **json.loads(line))
                for line, (seconds, _) in zip(lines, answers)]
