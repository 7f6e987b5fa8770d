"""Runs the other denesters.

Each times itself as the driver does: one call to warm up, then the mean of as many calls as fit
the time, without parsing or printing. It writes "timed SECONDS ANSWER" for each case.
"""
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

from cases import Case
from driver import Failure, output_of

HERE = Path(__file__).resolve().parent


def run_sympy(cases: list[Case], seconds: float) -> str:
    return output_of(sys.executable, "-B", HERE / "time_sympy.py", seconds,
                     stdin="".join(case.text + "\n" for case in cases))


def run_maxima(cases: list[Case], seconds: float) -> str:
    calls = "".join(f"time_case({case.text}, {seconds})$\n" for case in cases)
    output = output_of("maxima", "--very-quiet",
                       stdin=f'load("{HERE / "time_maxima.lisp"}")$\n{calls}')
    return output.replace("%i", "I")


def run_pari(cases: list[Case], seconds: float) -> str:
    calls = "".join(f"time_case({case.index}, {list(case.primes)}, {list(case.coordinates)}, "
                    f"{seconds});\n" for case in cases)
    # A stack that never has to grow, and one thread like the others.
    return output_of("gp", "-q", "-f", "-s", "512M", "-D", "nbthreads=1", HERE / "time_pari.gp",
                     stdin=calls)


@dataclass(frozen=True)
class Peer:
    package: str
    version_command: tuple[str, ...]
    run: Callable[[list[Case], float], str]

    def version(self) -> Optional[str]:
        """None if the peer is absent."""
        try:
            return output_of(*self.version_command).split()[-1]
        except Failure:
            return None

    def answers(self, cases: list[Case], seconds: float) -> list[tuple[float, str]]:
        output = self.run(cases, seconds)
        found = re.findall(r"(?m)^timed (\S+) (.+)$", output)
        if len(found) != len(cases):
            raise Failure(f"answered {len(found)} of {len(cases)} cases")
        return [(float(time), answer) for time, answer in found]


PEERS = {
    "SymPy": Peer("python3-sympy", (sys.executable, "-c", "import sympy; print(sympy.__version__)"),
                  run_sympy),
    "Maxima": Peer("maxima", ("maxima", "--version"), run_maxima),
    "PARI": Peer("pari-gp", ("gp", "--version-short"), run_pari),
}
