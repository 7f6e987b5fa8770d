"""What is measured, and the targets."""
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from random import Random
from statistics import geometric_mean, median
from typing import Callable

import cases
import formulas
from cases import Case

Summary = Callable[[list[float]], float]


class Goal(Enum):
    """What solves a case, besides keeping its value."""
    FLAT = auto()
    LEFT_NESTED = auto()
    SAME_OBJECT = auto()
    NO_DEEPER = auto()


@dataclass(frozen=True)
class Family:
    name: str
    generate: Callable[[Random, int], Case]  # The second argument is the case's number.
    count: int
    targets: dict[str, float]  # The least ratio of a peer's time to ours; 0 for no target.
    goal: Goal = Goal.FLAT
    seconds: float = 0.1  # Spent on each case by each program.
    curve: str = ""
    degree: int = 0
    mode: str = "time"  # Of bench-driver.
    # What stands for our times, and for a peer's.
    summaries: tuple[Summary, Summary] = (median, median)


@dataclass(frozen=True)
class Growth:
    name: str
    generate: Callable[[Random, int], Case]  # The second argument is the size.
    sizes: tuple[int, int] = (1000, 10000)
    goal: Goal = Goal.FLAT

    @property
    def limit(self) -> float:
        """Linear, with a fifth to spare."""
        return 1.2 * self.sizes[1] / self.sizes[0]


PARI_MAX_DEGREE = 64  # Beyond this, its cases would take most of the run.


def dense_family(kind: str, index: int, generators: int) -> Family:
    degree = index**generators
    targets: dict[str, float] = {}
    if degree <= PARI_MAX_DEGREE:
        targets["PARI"] = 100 if degree == 64 else 10 if degree >= 9 else 1
    return Family(f"dense-{kind}-{degree}",
                  lambda random, _: cases.dense(random, index, generators),
                  5 if degree < 64 else 3, targets, curve=f"{kind} roots", degree=degree)


def shared_levels(start: str, _: Random, levels: int) -> Case:
    return cases.shared(levels, start)


FAMILIES = [
    Family("quadratic", lambda random, _: cases.quadratic(random), 21,
           {"SymPy": 100, "Maxima": 10}),
    Family("surds", lambda random, number: cases.surds(random, 2 + number % 3), 21, {"SymPy": 100}),
    Family("refusal", lambda random, _: cases.refusal(random), 21, {"SymPy": 100, "Maxima": 10},
           Goal.LEFT_NESTED),
    Family("mixed", cases.mixed, 45, {"SymPy": 200, "Maxima": 15}, Goal.NO_DEEPER,
           summaries=(geometric_mean, geometric_mean)),
    Family("pass-simple", lambda random, _: formulas.integrand(random), 101, {"normal": 1},
           Goal.NO_DEEPER, seconds=0.01, mode="pass"),
    Family("pass-swollen", formulas.swollen, 101, {"normal": 1 / 2}, Goal.NO_DEEPER, seconds=0.01,
           mode="pass"),
    Family("slowest-formula", formulas.any_formula, 101, {"normal": 1 / 2000}, Goal.NO_DEEPER,
           seconds=0.01, summaries=(max, median)),
    *(dense_family("square", 2, generators) for generators in range(1, 10)),
    *(dense_family("cube", 3, generators) for generators in range(1, 5)),
    Family("no-radical", lambda random, _: cases.polynomial(random, 10**4), 3, {"map": 1},
           Goal.SAME_OBJECT, seconds=0.5),
]

GROWTH = [
    Growth("growth-terms", cases.long_sum),
    Growth("growth-matrix", cases.matrix),
    Growth("growth-independent", cases.independent),
    Growth("growth-repeated", cases.repeated),
    Growth("growth-shared-symbol", partial(shared_levels, "x"), (20, 40), Goal.NO_DEEPER),
    Growth("growth-shared-constant", partial(shared_levels, "1"), (20, 40), Goal.NO_DEEPER),
]
