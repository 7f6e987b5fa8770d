"""Generates inputs, each from its answer or with a proof that it has none."""
import itertools
import math
from collections import Counter
from dataclasses import dataclass
from random import Random

# A sum of c * m^(1/index), as {m: c}. Each m is free of index-th powers.
Element = dict[int, int]


@dataclass(frozen=True)
class Case:
    text: str
    # For a dense root: the index, the primes under the field's generators, and the radicand's
    # coordinates in the order of basis().
    index: int = 0
    primes: tuple[int, ...] = ()
    coordinates: tuple[int, ...] = ()


def first_primes(count: int) -> list[int]:
    primes = (n for n in itertools.count(2) if all(n % d for d in range(2, math.isqrt(n) + 1)))
    return list(itertools.islice(primes, count))


SMALL_PRIMES = first_primes(10)


def basis(primes: list[int], index: int) -> list[int]:
    """The radicands of the field's monomials. The first prime's exponent varies fastest."""
    radicands = [1]
    for p in primes:
        radicands = [m * p**k for k in range(index) for m in radicands]
    return radicands


def power(element: Element, primes: list[int], index: int) -> Element:
    """The index-th power."""
    result = {1: 1}
    for _ in range(index):
        product: Counter[int] = Counter()
        for (m, c), (n, d) in itertools.product(result.items(), element.items()):
            product[m * n] += c * d
        reduced: Counter[int] = Counter()
        for m, c in product.items():
            whole = math.prod(p for p in primes if m % p**index == 0)
            reduced[m // whole**index] += c * whole
        result = reduced
    return result


def root(text: object, index: int) -> str:
    return f"sqrt({text})" if index == 2 else f"({text})^(1/{index})"


def nested_root(element: Element, index: int) -> str:
    terms = (f"{c:+}" if m == 1 else f"{c:+}*{root(m, index)}"
             for m, c in sorted(element.items()) if c)
    return root("".join(terms).lstrip("+"), index)


def positive_element(random: Random, radicands: list[int], index: int) -> Element:
    element = {m: random.choice((-1, 1)) * random.randint(1, 9) for m in radicands}
    sign = 1 if sum(c * m**(1 / index) for m, c in element.items()) > 0 else -1
    return {m: sign * c for m, c in element.items()}


def square_of_surds(random: Random, radicands: list[int], primes: list[int]) -> Case:
    return Case(nested_root(power(positive_element(random, radicands, 2), primes, 2), 2))


def quadratic(random: Random) -> Case:
    """sqrt(a+b*sqrt(r)), which is u*sqrt(p)+v*sqrt(q), where p may be 1."""
    radicands = random.sample([1] + SMALL_PRIMES, 2)
    return square_of_surds(random, radicands, SMALL_PRIMES)


def surds(random: Random, count: int) -> Case:
    """The root of the square of an integer plus this many independent surds."""
    primes = random.sample(SMALL_PRIMES, count)
    return square_of_surds(random, [1] + primes, primes)


def refusal(random: Random) -> Case:
    """sqrt(a+b*sqrt(r)) denests only if its norm N or -r*N is a square (Borodin et al.)."""
    while True:
        a, b, r = random.randint(1, 200), random.randint(1, 50), random.choice(SMALL_PRIMES)
        norm = a * a - b * b * r
        if not any(n >= 0 and math.isqrt(n)**2 == n for n in (norm, -r * norm)):
            return Case(nested_root({1: a, r: b}, 2))


def mixed(random: Random, number: int) -> Case:
    """In turn a quadratic root, a multiquadratic one and one that stays, with a surd factor under
    half of those that denest."""
    if number % 3 == 2:
        index = random.choice((2, 2, 3, 3, 5))
        primes = random.sample(SMALL_PRIMES, random.randint(1, {2: 3, 3: 2, 5: 1}[index]))
        near_miss = power(positive_element(random, basis(primes, index), index), primes, index)
        near_miss[primes[0]] += 1
        return Case(nested_root(near_miss, index))
    primes = random.sample(SMALL_PRIMES, 1 if number % 3 == 0 else random.choice((2, 2, 3, 3, 4)))
    square = power(positive_element(random, basis(primes, 2), 2), primes, 2)
    scale, p = random.randint(2, 40), random.choice((1, primes[0]))
    return Case(nested_root({m // p if m % p == 0 else m * p: c * scale * (p if m % p == 0 else 1)
                             for m, c in square.items()}, 2))


def dense(random: Random, index: int, generators: int) -> Case:
    """The root of a power of an element with no zero coordinate, at degree index^generators."""
    primes = first_primes(generators)
    radicands = basis(primes, index)
    while True:
        radicand = power(positive_element(random, radicands, index), primes, index)
        coordinates = tuple(radicand.get(m, 0) for m in radicands)
        if any(coordinates[1:]):
            return Case(nested_root(radicand, index), index, tuple(primes), coordinates)


def polynomial(random: Random, terms: int) -> Case:
    return Case("+".join(f"{random.randint(2, 99)}*x^{k // 100 + 1}*y^{k % 100 + 1}"
                         for k in range(terms)))


def long_sum(random: Random, terms: int) -> Case:
    """Terms with plain surds, and one nested radical among them."""
    plain = (f"{random.randint(2, 99)}*sqrt({random.choice(SMALL_PRIMES)})*x^{k}"
             for k in range(1, terms))
    return Case("+".join([quadratic(random).text, *plain]))


def matrix(random: Random, entries: int) -> Case:
    return Case("matrix 10 " + ";".join(quadratic(random).text for _ in range(entries)))


def independent(random: Random, count: int) -> Case:
    """A sum of nested radicals, each over a quadratic field of its own."""
    return Case("+".join(square_of_surds(random, [1, p], [p]).text for p in first_primes(count)))


def repeated(random: Random, count: int) -> Case:
    radical = surds(random, 3).text
    return Case("+".join(f"{radical}*x^{k}" for k in range(1, count + 1)))


def shared(levels: int, start: str) -> Case:
    return Case(f"shared {levels} {start}")
