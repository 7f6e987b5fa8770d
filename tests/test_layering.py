"""Includes point one way: plugin > src/ginac > src/denest > src/field > src/arith."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# What each folder may include besides the standard library and the system's headers.
ALLOWED = {
    "include": {"GiNaC"},
    "src/arith": {"src/arith", "FLINT"},
    "src/field": {"src/field", "src/arith", "FLINT"},
    "src/denest": {"src/denest", "src/field", "src/arith", "FLINT"},
    "src/ginac": {"src/ginac", "src/denest", "src/field", "src/arith", "FLINT", "GiNaC", "include"},
    "plugin": {"plugin", "src/ginac", "src/arith", "GiNaC", "include"},
}
LIBRARIES = {
    "GiNaC": r"(ginac|cln)/.*",
    "FLINT": r"flint/.*|(acb|arb|arf|mag|fmp|nmod|gmp|mpfr).*\.h",
}


def layer_of(path):
    name = path.resolve().relative_to(ROOT).as_posix()
    return next((layer for layer in ALLOWED if name.startswith(layer + "/")), name)


def owner(header, includer):
    """The folder or library that an include names, or None for the system."""
    for folder in [includer.parent, ROOT / "src", ROOT / "plugin", ROOT / "include"]:
        if (folder / header).is_file():
            return layer_of(folder / header)
    return next((name for name, pattern in LIBRARIES.items() if re.fullmatch(pattern, header)),
                None)


def violations(path, text):
    allowed = ALLOWED.get(layer_of(path), set()) | {None}
    headers = re.findall(r'(?m)^\s*#\s*include\s*["<](.*?)[">]', text)
    return [header for header in headers if owner(header, path) not in allowed]


class Layering(unittest.TestCase):
    def test_the_tree(self):
        files = [path for folder in ["include", "src", "plugin"]
                 for path in (ROOT / folder).rglob("*") if path.suffix in {".h", ".cpp"}]
        self.assertEqual({layer_of(path) for path in files}, set(ALLOWED))
        for path in files:
            with self.subTest(path):
                self.assertEqual(violations(path, path.read_text(encoding="utf-8")), [])

    def test_violations_are_found(self):
        for path, header in [
            ("src/arith/x.h", "ginac/options.h"),
            ("src/field/x.h", "../ginac/options.h"),
            ("src/field/x.h", "cln/integer.h"),
            ("src/denest/x.h", "ginac/ginac.h"),
            ("src/denest/x.h", "ginac-denest/denest.h"),
            ("src/ginac/x.h", "host.h"),
            ("include/ginac-denest/x.h", "arb.h"),
            ("include/ginac-denest/x.h", "arith/budget.h"),
        ]:
            self.assertEqual(violations(ROOT / path, f'#include "{header}"'), [header])


if __name__ == "__main__":
    unittest.main()
