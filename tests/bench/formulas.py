"""Generates what applications bring: integrands, derivatives and Feynman letters."""
import itertools
from collections import Counter
from random import Random

from cases import Case

# The last four have factors, as a fifth of the polynomials in a table of integrals do.
POLYNOMIALS = [
    "{0}+{1}*x", "{0}+{1}*x", "{0}+{1}*x", "{0}+{1}*x", "{0}+{1}*x", "{3}+{4}*x", "{3}-{4}*x",
    "{3}+{4}*x", "{0}+{1}*x^2", "{0}+{1}*x^2", "{0}+{1}*x^2", "{0}+{1}*x^3", "{0}+{1}*x+{2}*x^2",
    "{0}+{1}*x+{2}*x^2", "{0}+{1}*x^(1/3)", "{0}+{1}/x",
    "{0}^2-{1}^2*x^2", "{0}^2+2*{0}*{1}*x+{1}^2*x^2", "{0}*x^2+{1}*x^4",
    "{0}*{1}+({0}*{2}+{1}^2)*x+{1}*{2}*x^2",
]
# Integrals of roots hold these, where R is the key.
TRANSCENDENTAL = {
    "a+b*x^2": ["atanh(sqrt(b)*x/sqrt(R))/sqrt(b)", "log(sqrt(b)*x+sqrt(R))/b^(3/2)",
                "atanh(sqrt(R)/sqrt(a))*sqrt(a)"],
    "a-b*x^2": ["atan(sqrt(b)*x/sqrt(R))/sqrt(b)", "log((sqrt(a)+sqrt(R))/x)/sqrt(a)"],
    "a+b*x": ["atanh(sqrt(R)/sqrt(a))/sqrt(a)",
              "atan(sqrt(d)*sqrt(R)/sqrt(b*c-a*d))/sqrt(b*c-a*d)"],
    "a+b*x+c*x^2": ["atanh((b+2*c*x)/(2*sqrt(c)*sqrt(R)))/sqrt(c)"],
}
INVARIANTS = ["x", "s", "t", "u", "v", "w", "m", "n", "p", "q"]

# A sum of c * (a product of names), as {sorted names: c}.
Polynomial = Counter[tuple[str, ...]]


def fractional(random: Random) -> str:
    index = random.choice((2, 2, 2, 2, 3, 4))
    return f"({random.choice([k for k in range(-7, 8) if k % index])}/{index})"


def whole(random: Random) -> str:
    return f"({random.choice((-4, -3, -2, -1, 1, 1, 2, 3))})"


def integrand(random: Random) -> Case:
    """A root of a polynomial, times powers of one or two more and of x."""
    names = random.sample("abcdefghk", 9)
    factors = [f"x^{whole(random)}"] if random.random() < 0.6 else []
    for k in range(random.choice((1, 2, 2, 2, 3))):
        base = random.choice(POLYNOMIALS).format(*names[3 * k:3 * k + 3], k + 1, 2 * k + 3)
        factors.append(f"({base})^{whole(random) if k else fractional(random)}")
    return Case("*".join(factors))


def derivative(random: Random) -> Case:
    radicand = random.choice(list(TRANSCENDENTAL))
    terms = [f"{random.randint(1, 9)}/{random.randint(1, 9)}*x^{whole(random)}"
             f"*R^({random.randrange(-3, 6, 2)}/2)*{random.choice(('1', 'a', '1/b', '(c+d*x)'))}"
             for _ in range(random.randint(1, 3))]
    terms.append(random.choice(TRANSCENDENTAL[radicand]))
    return Case("diff " + "+".join(terms).replace("R", f"({radicand})"))


def product(f: Polynomial, g: Polynomial) -> Polynomial:
    result: Polynomial = Counter()
    for (m, c), (n, d) in itertools.product(f.items(), g.items()):
        result[tuple(sorted(m + n))] += c * d
    return result


def text_of(f: Polynomial) -> str:
    return "".join(f"{c:+}*{'*'.join(m)}" for m, c in f.items() if c).lstrip("+")


def dlog(random: Random, symbols: int, degree: int) -> Case:
    """The derivative of log((P+r)/(P-r)), where r^2 = P^2-4*F*G is multiplied out."""
    monomials = list(itertools.combinations_with_replacement(sorted(INVARIANTS[:symbols]), degree))

    def form(terms: int) -> Polynomial:
        return Counter({m: random.choice((-1, 1, 1, 2)) for m in random.sample(monomials, terms)})

    p = form(symbols)
    p[("x",) * degree] = 1
    discriminant = product(p, p)
    discriminant.update({m: -4 * c for m, c in product(form(degree), form(degree)).items()})
    root = f"sqrt({text_of(discriminant)})"
    return Case(f"diff log(({text_of(p)}+{root})/({text_of(p)}-{root}))")


def swollen(random: Random, number: int) -> Case:
    return dlog(random, 3, 1) if number % 10 == 0 else derivative(random)


def any_formula(random: Random, number: int) -> Case:
    """One in ten is a letter in up to ten symbols."""
    if number % 10 == 0:
        return dlog(random, random.randint(6, 10), 2)
    return integrand(random) if number % 5 == 1 else derivative(random)
