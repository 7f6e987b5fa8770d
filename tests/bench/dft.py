"""Calcium's DFT benchmark: proving that x is the inverse transform of its transform."""
import re
import sys
from pathlib import Path
from typing import Optional

from driver import Failure, output_of
from plot import duration
from report import times

HERE = Path(__file__).resolve().parent
SECONDS = 0.5
# With k = n+2, x_n is k, sqrt(k), log(k), (-1)^(2/k), 1/(1+k*Pi) or 1/(1+sqrt(k)*Pi).
LENGTHS = {"integers": 100, "sqrt": 20, "log": 20, "unity": 20, "pi": 20, "sqrt-pi": 16}
NAMES = [f"dft-{sequence}" for sequence in LENGTHS]
ROW = "{:<13} {:>6} {:>6} {:>9} {:>9} {:>9}   {:>6} {:>9} {:>8}"
HEAD = ROW.format("Transform", "Length", "Proved", "Building", "radcan", "Total", "Proved",
                  "Calcium", "Ratio")
# Calcium is a library of its own beside FLINT 2, and a part of FLINT 3.
LINKINGS = [["-I/usr/include/calcium", "-lcalcium", "-lflint-arb", "-lantic", "-lflint", "-lgmp"],
            ["-lflint", "-lgmp"]]


def selected(pattern: str) -> list[str]:
    return [name for name in NAMES if re.search(pattern, name)]


def build_calcium(directory: Path) -> Optional[Path]:
    """None if Calcium is absent."""
    program = directory / "time-calcium"
    for linking in LINKINGS:
        try:
            output_of("cc", "-O2", HERE / "time_calcium.c", "-o", program, *linking)
            return program
        except Failure:
            continue
    print("Skipping Calcium: libcalcium-dev and libantic-dev are not installed.", file=sys.stderr)
    return None


def measure(program: Path, sequence: str) -> tuple[bool, list[float]]:
    proved, *seconds = output_of(program, sequence, LENGTHS[sequence], SECONDS).split()
    return proved == "1", [float(word) for word in seconds]


def run(names: list[str], ours: Path, calcium: Optional[Path]) -> None:
    """Prints the table. Raises Failure if a program fails."""
    print(HEAD)
    for name in names:
        sequence = name.removeprefix("dft-")
        proved, (proving, building) = measure(ours, sequence)
        # Calcium computes as it builds, so only the total compares with it.
        total = building + proving
        peer = ["-"] * 3
        if calcium:
            peer_proved, (seconds,) = measure(calcium, sequence)
            peer = ["yes" if peer_proved else "no", duration(seconds), times(seconds / total)]
        print(ROW.format(name, LENGTHS[sequence], "yes" if proved else "no", duration(building),
                         duration(proving), duration(total), *peer), flush=True)
    print()
