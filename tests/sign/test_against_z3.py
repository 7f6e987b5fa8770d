"""radical_sign against Z3, on seeded claims that lie at the edge of being true.

SIGN_CLAIMS sets their number, and SIGN_SEED the first seed.
"""
import collections
import itertools
import os
import random
import select
import subprocess
import sys
import unittest
from fractions import Fraction

COUNT = int(os.environ.get("SIGN_CLAIMS", 400))
FIRST = int(os.environ.get("SIGN_SEED", 1))
BATCH = 1000
# A few hard claims would take most of the time, so both sides have little to spend on each.
BUDGET = 3 * 10**7
AMPLE_BUDGET = 10**11
Z3_STEPS = 100000
# Seconds. Z3's own limit does not end every search, and a claim that it cannot judge is unchecked.
PATIENCE = float(os.environ.get("Z3_PATIENCE", 3))

# One term in both notations.
Term = collections.namedtuple("Term", "ginsh smt")


def number(value):
    q = Fraction(value)
    size = f"(/ {abs(q.numerator)} {q.denominator})"
    return Term(f"({q})", size if q >= 0 else f"(- {size})")


def joined(operator, terms):
    return Term("(" + operator.join(t.ginsh for t in terms) + ")",
                f"({operator} {' '.join(t.smt for t in terms)})")


def total(*terms):
    return joined("+", terms)


def product(*terms):
    return joined("*", terms)


class Claim:
    """Inequalities, and an expression that is real wherever they hold."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.degree, symbols, self.has_roots = self.random.choice([
            (1, "xyz", False), (1, "wxyz", False), (2, "xy", False), (2, "xy", False),
            (2, "xyz", False), (3, "x", False), (3, "xy", False), (1, "xy", True),
            (2, "x", True), (2, "xy", True), (4, "xyz", False)])
        self.symbols = [Term(name, name) for name in symbols]
        self.unknowns = list(symbols)
        self.facts = []
        self.assumptions = []
        if self.degree == 4:
            self.expression = self.quartic_on_cone()
        else:
            count = self.random.randint(0, len(symbols) + (self.degree == 1))
            sides = [self.assumed(self.side()) for _ in range(count)]
            self.expression = self.near_consequence(sides)

    def assumed(self, side):
        relation = self.random.choice([">", ">", ">="])
        self.assume(side, relation)
        if relation == ">=" and self.random.random() < 0.3:
            self.assume(side, "<=")
        return side

    def assume(self, side, relation):
        self.assumptions.append(f"{side.ginsh}{relation}0")
        self.facts.append(f"({relation} {side.smt} 0)")

    def coefficient(self):
        return number(self.random.choice([-3, -2, -1, -1, 1, 1, 2, 3]))

    def polynomial(self, degree):
        """Never a constant."""
        monomials = [m for k in range(1, degree + 1)
                     for m in itertools.combinations_with_replacement(self.symbols, k)]
        chosen = self.random.sample(monomials, min(len(monomials), self.random.randint(1, 3)))
        return total(number(self.random.randint(-3, 3)),
                     *(product(self.coefficient(), *m) for m in chosen))

    def form(self, degree):
        monomials = list(itertools.combinations_with_replacement(self.symbols, degree))
        chosen = self.random.sample(monomials, self.random.randint(1, 2))
        return total(number(0), *(product(self.coefficient(), *m) for m in chosen))

    def quartic_on_cone(self):
        """Products of quadratic forms that the assumptions make nonnegative, and a small change."""
        lines = [self.assumed(self.form(1)) for _ in range(self.random.randint(0, 2))]
        pool = [self.assumed(self.form(2)) for _ in range(self.random.randint(0, 1))]
        pool += [product(a, b) for a in lines for b in lines]
        pool += [product(g, g) for g in (self.form(1), self.form(1))]
        tiny = number(Fraction(self.random.randint(-1, 1), self.random.choice([1, 10, 1000])))
        return total(product(tiny, self.form(4)),
                     *(product(*self.random.choices(pool, k=2)) for _ in range(2)))

    def square(self):
        base = self.polynomial(1 if self.degree < 3 else 2)
        return product(base, base)

    def root(self, radicand):
        index = self.random.choice([2, 2, 2, 3])
        name = f"r{len(self.unknowns)}"
        self.unknowns.append(name)
        self.facts.append(f"(>= {name} 0) (= (* {' '.join([name] * index)}) {radicand.smt})")
        return Term(f"{radicand.ginsh}^(1/{index})", name)

    def side(self):
        if not self.has_roots or self.random.random() < 0.4:
            return self.polynomial(self.random.randint(1, self.degree))
        return total(self.polynomial(1),
                     product(self.coefficient(), self.root(self.polynomial(self.degree))))

    def near_consequence(self, sides):
        """What the assumptions make nonnegative, most often with a small change."""
        terms = [product(number(self.random.randint(1, 3)), g) for g in sides
                 if self.random.random() < 0.7]
        if self.degree > 1:
            terms += [self.square() for _ in range(self.random.randint(0, 2))]
            if len(sides) > 1 and self.random.random() < 0.2:
                terms.append(product(*self.random.sample(sides, 2)))
        if self.has_roots and self.random.random() < 0.4:
            leg = self.polynomial(1)
            terms += [leg, self.root(total(product(leg, leg), number(self.random.randint(0, 2))))]
        tiny = number(Fraction(self.random.choice([-1, 1]), self.random.choice([1, 10, 1000])))
        terms.append(self.random.choice([number(0), tiny, product(tiny, self.polynomial(1))]))
        return product(number(self.random.choice([-1, 1])), total(number(0), *terms))

    def call(self, budget):
        options = ",".join(["real", f"budget=={budget}"] + self.assumptions)
        return f"radical_sign({self.expression.ginsh},{{{options}}})"

    def query(self, relation):
        """Asks for a point of the domain at which the expression stands so to 0."""
        unknowns = "".join(f"(declare-const {name} Real)" for name in self.unknowns)
        goal = f"({relation} {self.expression.smt} 0)" if relation else "true"
        return (f"(push){unknowns}(assert (and {' '.join(self.facts)} {goal}))"
                "(check-sat-using (then simplify qfnra-nlsat))(pop)")


# For each answer, a part of its text and what to ask Z3.
ANSWERS = {
    "contradiction": ("contradictory", [None]),
    "one-sided": ("may be zero", ["<", ">", "="]),
    "open": ("one sign", ["<", ">"]),
    "limit": ("budget", []),
}
SIGNS = {"1": ["<=", None], "-1": [">=", None], "0": ["distinct", None]}


def understood(line):
    if line in SIGNS:
        return "sign", SIGNS[line]
    return next(((kind, asked) for kind, (text, asked) in ANSWERS.items() if text in line),
                ("error", []))


def verdict(kind, exists):
    """`exists` holds Z3's replies. An answer is weak if it is true but says less than it could."""
    if kind in ("limit", "error"):
        return kind
    if None in exists:
        return "false" if kind == "sign" and exists[0] else "unchecked"
    if kind == "contradiction":
        return "false" if exists[0] else kind
    if kind == "open":
        return kind if all(exists) else "weak"
    if kind == "sign":
        return "false" if exists[0] else kind if exists[1] else "weak"
    return "false" if exists[0] and exists[1] else kind if sum(exists) == 2 else "weak"


class Oracle:
    """One Z3 process, which is replaced if it falls silent."""

    def __init__(self):
        self.start()

    def start(self):
        self.z3 = subprocess.Popen(["z3", "-in", f"rlimit={Z3_STEPS}"],
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def stop(self):
        self.z3.kill()
        self.z3.communicate()

    def exists(self, query):
        self.z3.stdin.write(query.encode() + b"\n")
        self.z3.stdin.flush()
        if select.select([self.z3.stdout], [], [], PATIENCE)[0]:
            reply = self.z3.stdout.readline().strip()
            return {b"sat": True, b"unsat": False, b"unknown": None}[reply]
        self.stop()
        self.start()
        return None

    def judge(self, claim, answer):
        kind, asked = understood(answer)
        return verdict(kind, [self.exists(claim.query(relation)) for relation in asked])


def answers_to(claims, budget=BUDGET):
    return subprocess.run([os.environ["GINSH_DENEST"]], text=True, check=False,
                          input="".join(claim.call(budget) + ";\n" for claim in claims),
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout.splitlines()


class AgainstZ3(unittest.TestCase):
    def setUp(self):
        self.oracle = Oracle()
        self.addCleanup(self.oracle.stop)

    def test_random_claims(self):
        counts = collections.Counter()
        for start in range(FIRST, FIRST + COUNT, BATCH):
            claims = [Claim(seed) for seed in range(start, min(start + BATCH, FIRST + COUNT))]
            lines = answers_to(claims)
            self.assertEqual(len(lines), len(claims), lines[-1:])
            for claim, line in zip(claims, lines):
                found = self.oracle.judge(claim, line)
                if found == "weak":
                    # A contradiction that the budget hides leaves a sign that holds vacuously.
                    line = answers_to([claim], AMPLE_BUDGET)[0]
                    found = self.oracle.judge(claim, line)
                counts[found] += 1
                if found in ("false", "weak", "error"):
                    print(found, claim.call(BUDGET), line, file=sys.stderr)
        print(dict(counts), file=sys.stderr)
        self.assertEqual([counts[fault] for fault in ("false", "weak", "error")], [0, 0, 0])
        self.assertLess(counts["limit"] + counts["unchecked"], COUNT / 10)
        for kind in ("sign", "contradiction", "one-sided", "open"):
            self.assertGreater(counts[kind], 0, kind)

    def test_false_answers_are_caught(self):
        claim = Claim(1)
        claim.facts, claim.expression = [], claim.symbols[0]
        for answer in ["1", "-1", "0", "contradictory", "may be zero"]:
            self.assertEqual(self.oracle.judge(claim, answer), "false", answer)


if __name__ == "__main__":
    unittest.main()
