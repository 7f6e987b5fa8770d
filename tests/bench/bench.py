"""Times the library and its peers on the same generated inputs.

A ratio is the peer's time over ours: the median, unless families.py names another summary.
A target is met only if we also solve every case.
Peak memory is resident memory above the idle process, the input included. A missed target is
not an error: the exit status is 1 only if a program failed.
"""
import argparse
import platform
import re
import sys
import tempfile
from pathlib import Path
from random import Random

import dft
import plot
import report
from driver import Driver, Failure, Outcome, output_of
from families import FAMILIES, GROWTH, Family, Growth
from peers import PEERS

GROWTH_SECONDS = 1.0


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__, allow_abbrev=False)
    parser.add_argument("--only", metavar="REGEX", default="", help="the families to run, by name")
    parser.add_argument("--no-peers", action="store_true", help="skip the other systems")
    parser.add_argument("--driver", metavar="PATH", type=Path,
                        help="use this bench-driver, and build nothing")
    parser.add_argument("--inputs", metavar="DIRECTORY", type=Path,
                        help="keep the inputs and the peers' answers here")
    parser.add_argument("--plot", metavar="FILE.svg", type=Path,
                        help="draw the dense families' time against field degree")
    parser.add_argument("--seed", type=int, default=1, help="of the inputs (default: 1)")
    options = parser.parse_args()
    try:
        options.families = [row for row in FAMILIES if re.search(options.only, row.name)]
        options.growth = [row for row in GROWTH if re.search(options.only, row.name)]
        options.transforms = dft.selected(options.only)
    except re.error as error:
        parser.error(f"--only: {error}")
    if not options.families and not options.growth and not options.transforms:
        names = [row.name for row in FAMILIES] + [row.name for row in GROWTH] + dft.NAMES
        parser.error("--only matches none of " + ", ".join(names))
    if options.plot and not any(family.curve for family in options.families):
        parser.error("--plot needs a dense family")
    if not options.driver:
        parser.error("--driver is required")
    return options


def find_peers(families: list[Family]) -> dict[str, str]:
    """The versions of the peers that are wanted and present."""
    versions = {}
    for name, peer in PEERS.items():
        if not any(name in family.targets for family in families):
            continue
        if version := peer.version():
            versions[name] = version
        else:
            print(f"Skipping {name}: {peer.package} is not installed.", file=sys.stderr)
    return versions


class Run:
    def __init__(self, driver: Driver, seed: int, peers: dict[str, str]) -> None:
        self.driver = driver
        self.seed = seed
        self.peers = peers
        self.curves: plot.Curves = {}
        self.failed = False

    def random(self, name: str) -> Random:
        """A stream for each family, so that --only does not change the inputs."""
        return Random(f"{self.seed} {name}")

    def fail(self, name: str, failure: Failure) -> None:
        print(f"{name}: failed: {failure}", flush=True)
        self.failed = True

    def family(self, family: Family) -> None:
        random = self.random(family.name)
        cases = [family.generate(random, number) for number in range(family.count)]
        try:
            ours = self.driver.time(family.name, cases, family.seconds, family.mode)
        except Failure as failure:
            return self.fail(family.name, failure)
        theirs: dict[str, list[Outcome]] = {}
        for name in family.targets:
            try:
                if name in ("map", "normal"):
                    theirs[name] = self.driver.time(family.name, cases, family.seconds, name)
                elif name in self.peers:
                    answers = PEERS[name].answers(cases, family.seconds)
                    theirs[name] = self.driver.judge(f"{family.name}.{name}", cases, answers)
            except Failure as failure:
                self.fail(f"{family.name}, {name}", failure)
        report.print_family(family, ours, theirs)
        for name, outcomes in {"ginac-denest": ours, **theirs}.items():
            if family.curve and report.all_solved(outcomes, family.goal):
                point = family.degree, report.seconds_of(outcomes)
                self.curves.setdefault((name, family.curve), []).append(point)

    def growth(self, growth: Growth) -> None:
        outcomes = []
        try:
            for size in growth.sizes:  # A process for each, since a peak never comes down.
                case = growth.generate(self.random(growth.name), size)
                outcomes += self.driver.time(f"{growth.name}-{size}", [case], GROWTH_SECONDS)
        except Failure as failure:
            return self.fail(growth.name, failure)
        report.print_growth(growth, *outcomes)


def benchmark(options: argparse.Namespace, directory: Path) -> bool:
    directory.mkdir(parents=True, exist_ok=True)
    driver = Driver(options.driver.resolve(), directory)
    versions = [output_of(driver.program, "version").strip(), f"Python {platform.python_version()}"]
    run = Run(driver, options.seed, {} if options.no_peers else find_peers(options.families))
    if options.families:
        print(report.FAMILY_HEAD)
        for family in options.families:
            run.family(family)
        print()
    if options.growth:
        print(report.GROWTH_HEAD)
        for growth in options.growth:
            run.growth(growth)
        print()
    if options.transforms:
        dft.run(options.transforms, driver.program.with_name("bench-dft"),
                None if options.no_peers else dft.build_calcium(directory))
    versions += [f"{name} {version}" for name, version in run.peers.items()]
    print(f"Seed: {options.seed}\nVersions: {', '.join(versions)}\nHardware: {report.hardware()}")
    if options.plot:
        if not run.curves:
            raise Failure("nothing to plot: no dense family was solved")
        options.plot.write_text(plot.render(run.curves), encoding="utf-8")
    return not run.failed


def main() -> None:
    options = parse_options()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            sys.exit(0 if benchmark(options, options.inputs or Path(scratch)) else 1)
    except (Failure, OSError) as error:
        sys.exit(f"scripts/bench: {error}")


if __name__ == "__main__":
    main()
