"""Draws time against field degree, on logarithmic axes, as SVG."""
import math
from dataclasses import dataclass

# {(program, curve): [(degree, seconds)]}
Curves = dict[tuple[str, str], list[tuple[int, float]]]

WIDTH, HEIGHT = 790, 440
LEFT, RIGHT, TOP, BOTTOM = 80, 540, 45, 385


@dataclass(frozen=True)
class Axis:
    base: int
    exponents: range
    start: int
    end: int

    def place(self, value: float) -> float:
        share = (math.log(value, self.base) - self.exponents[0]) / (len(self.exponents) - 1)
        return round(self.start + share * (self.end - self.start), 1)


def axis_over(values: list[float], base: int, start: int, end: int) -> Axis:
    low, high = (math.log2(value) / math.log2(base) for value in (min(values), max(values)))
    first = math.floor(low)
    return Axis(base, range(first, max(math.ceil(high), first + 1) + 1), start, end)


def duration(seconds: float) -> str:
    rounded = float(f"{seconds:.3g}")
    scale, unit = (1, "s") if rounded >= 1 else (1e3, "ms") if rounded >= 1e-3 else (1e6, "µs")
    return f"{rounded * scale:g} {unit}"


def label(x: float, y: float, text: object, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{text}</text>'


def grid(degrees: Axis, times: Axis) -> list[str]:
    parts = []
    for exponent in degrees.exponents:
        x = degrees.place(2**exponent)
        parts += [f'<path d="M{x} {TOP}V{BOTTOM}" stroke="#ddd"/>',
                  label(x, BOTTOM + 20, 2**exponent)]
    for exponent in times.exponents:
        y = times.place(10**exponent)
        parts += [f'<path d="M{LEFT} {y}H{RIGHT}" stroke="#ddd"/>',
                  label(LEFT - 8, y + 4, duration(10**exponent), "end")]
    return parts


def render(curves: Curves) -> str:
    points = [point for curve in curves.values() for point in curve]
    degrees = axis_over([degree for degree, _ in points], 2, LEFT, RIGHT)
    times = axis_over([seconds for _, seconds in points], 10, BOTTOM, TOP)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
             f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" font-size="13">',
             '<rect width="100%" height="100%" fill="white"/>',
             label((LEFT + RIGHT) / 2, TOP - 18, "Median time to denest a dense root"),
             label((LEFT + RIGHT) / 2, BOTTOM + 42, "Field degree"), *grid(degrees, times)]
    for row, ((program, name), curve) in enumerate(curves.items()):
        colour = "#c45a00" if program == "PARI" else "#1463ad"
        dashes = "6 4" if name.startswith("cube") else "none"
        pen = f'fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"'
        places = [(degrees.place(degree), times.place(seconds)) for degree, seconds in curve]
        line = " ".join(f"{x},{y}" for x, y in places)
        legend = TOP + 10 + 22 * row
        parts += [f'<polyline points="{line}" {pen}/>',
                  *(f'<circle cx="{x}" cy="{y}" r="3" fill="{colour}"/>' for x, y in places),
                  f'<path d="M{RIGHT + 12} {legend}h26" {pen}/>',
                  label(RIGHT + 44, legend + 4, f"{program}, {name}", "start")]
    return "\n".join(parts + ["</svg>\n"])
