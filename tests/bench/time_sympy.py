"""Usage: time_sympy.py SECONDS < EXPRESSIONS. Times sqrtdenest on each line."""
# mypy: allow-untyped-calls
import sys
from time import perf_counter

from sympy import sqrtdenest, sympify
from sympy.core.cache import clear_cache


def timed_call(text: str) -> tuple[float, object]:
    # A new input each time, because an expression keeps the facts deduced about it.
    expression = sympify(text)
    clear_cache()
    start = perf_counter()
    try:
        answer = sqrtdenest(expression)
    except IndexError:  # On cube roots under a square root. It counts as a refusal.
        answer = expression
    seconds = perf_counter() - start
    clear_cache()
    return seconds, answer


def time_case(text: str, duration: float) -> None:
    _, answer = timed_call(text)
    times: list[float] = []
    begin = perf_counter()
    while not times or perf_counter() - begin < duration:
        times.append(timed_call(text)[0])
    print("timed", sum(times) / len(times), str(answer).replace("**", "^"))


if __name__ == "__main__":
    for line in sys.stdin:
        time_case(line.strip(), float(sys.argv[1]))
