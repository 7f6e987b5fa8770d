"""Prints the tables and describes the machine."""
import os
import platform
import re
from pathlib import Path
from statistics import median

from driver import Outcome
from families import Family, Goal, Growth, Summary
from plot import duration

FAMILY_ROW = "{:<17} {:>6} {:>9}   {:<7} {:>6} {:>9} {:>8} {:>7}  {}"
FAMILY_HEAD = FAMILY_ROW.format("Family", "Solved", "Time", "Peer", "Solved", "Time", "Ratio",
                                "Target", "Met")
GROWTH_ROW = "{:<22} {:>11} {:>6} {:>19} {:>6} {:>13} {:>6} {:>7}  {:<3}  {}"
GROWTH_HEAD = GROWTH_ROW.format("Growth", "Sizes", "Solved", "Time", "Ratio", "Peak MiB", "Ratio",
                                "At most", "Met", "Status")
# A smaller peak is mostly the allocator's granularity, and gives no meaningful ratio.
LEAST_KIB = 256


def seconds_of(outcomes: list[Outcome], summary: Summary = median) -> float:
    return summary([outcome.seconds for outcome in outcomes])


def all_solved(outcomes: list[Outcome], goal: Goal) -> bool:
    return all(outcome.reaches(goal) for outcome in outcomes)


def solved(outcomes: list[Outcome], goal: Goal) -> str:
    return f"{sum(outcome.reaches(goal) for outcome in outcomes)}/{len(outcomes)}"


def times(ratio: float) -> str:
    if ratio < 0.1:
        return f"1/{1 / ratio:.0f}"
    return f"{ratio:.0f}x" if ratio >= 100 else f"{ratio:.3g}x"


def print_family(family: Family, ours: list[Outcome], peers: dict[str, list[Outcome]]) -> None:
    our_seconds = seconds_of(ours, family.summaries[0])
    left = [family.name, solved(ours, family.goal), duration(our_seconds)]
    for name in family.targets or ["-"]:
        target = family.targets.get(name, 0)
        figures, met = ["-"] * 3, "-"
        if name in peers:
            seconds = seconds_of(peers[name], family.summaries[1])
            ratio = seconds / our_seconds
            # GiNaC's map rebuilds a sum even when no term changes.
            goal = Goal.NO_DEEPER if name == "map" else family.goal
            figures = [solved(peers[name], goal), duration(seconds), times(ratio)]
            if target:
                met = "yes" if ratio >= target and all_solved(ours, family.goal) else "NO"
        print(FAMILY_ROW.format(*left, name, *figures, times(target) if target else "-", met),
              flush=True)
        left = [""] * 3


def print_growth(growth: Growth, small: Outcome, large: Outcome) -> None:
    time_ratio = large.seconds / small.seconds
    memory_ratio = large.kib / max(small.kib, LEAST_KIB)
    met = all_solved([small, large], growth.goal) and max(time_ratio, memory_ratio) <= growth.limit
    print(GROWTH_ROW.format(
        growth.name, "{}, {}".format(*growth.sizes), solved([small, large], growth.goal),
        f"{duration(small.seconds)}, {duration(large.seconds)}", times(time_ratio),
        f"{small.kib / 1024:.2f}, {large.kib / 1024:.2f}",
        times(memory_ratio) if small.kib >= LEAST_KIB else "-", times(growth.limit),
        "yes" if met else "NO", f"{small.status}, {large.status}"), flush=True)


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    gib = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (f"{model[1] if model else 'unknown processor'}, {os.cpu_count()} cores, {gib:.0f} GiB, "
            f"{platform.system()} {platform.machine()}, load {os.getloadavg()[0]:.1f}")
