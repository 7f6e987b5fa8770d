"""Includes point down, file by file, and each source file opens with its job."""
import graphlib
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# From the bottom up. A file may include its own layer and those below it.
CORE = ["src/arith", "src/field", "src/induction.h", "src/sign", "src/power", "src/root",
        "src/function", "src/solve"]
LAYERS = CORE + [f"src/ginac/{folder}" for folder in [
    "expr", "write", "read", "calls", "decide", "input", "choose", "passes", "values", "api"]]
ALLOWED = {layer: set(LAYERS[:k + 1]) | {"FLINT"} | (set() if layer in CORE else {"GiNaC"})
           for k, layer in enumerate(LAYERS)}
ALLOWED["src/ginac/api"].add("include")
ALLOWED["include"] = {"GiNaC"}
ALLOWED["plugin"] = {"plugin", "src/ginac/api", "src/ginac/expr", "src/arith", "GiNaC", "include"}
LIBRARIES = {
    "GiNaC": r"(ginac|cln)/.*",
    "FLINT": r"flint/.*|(acb|arb|arf|mag|fmp|nmod|gmp|mpfr).*\.h",
}


def layer_of(path):
    name = path.resolve().relative_to(ROOT).as_posix()
    return next((layer for layer in ALLOWED if (name + "/").startswith(layer + "/")), name)


def owner(header, includer):
    """The folder or library that an include names, or None for the system."""
    for folder in [includer.parent, ROOT / "src", ROOT / "plugin", ROOT / "include"]:
        if (folder / header).is_file():
            return layer_of(folder / header)
    return next((name for name, pattern in LIBRARIES.items() if re.fullmatch(pattern, header)),
                None)


def headers_of(text):
    return re.findall(r'(?m)^\s*#\s*include\s*["<](.*?)[">]', text)


def violations(path, text):
    allowed = ALLOWED.get(layer_of(path), set()) | {None}
    return [header for header in headers_of(text) if owner(header, path) not in allowed]


def sources(*folders):
    return {path: path.read_text(encoding="utf-8") for folder in folders
            for path in (ROOT / folder).rglob("*") if path.suffix in {".h", ".cpp"}}


def check_acyclic(files):
    """Raises CycleError if units, each a header with its source, include each other."""
    uses = {}
    for path, text in files.items():
        unit = path.with_suffix("")
        used = {(ROOT / "src" / header).with_suffix("") for header in headers_of(text)}
        uses.setdefault(unit, set()).update(used - {unit})
    graphlib.TopologicalSorter(uses).prepare()


class Layering(unittest.TestCase):
    def test_folders(self):
        for path, text in sources("include", "src", "plugin").items():
            with self.subTest(path):
                self.assertIn(layer_of(path), ALLOWED)
                self.assertEqual(violations(path, text), [])

    def test_files(self):
        check_acyclic(sources("src"))

    def test_each_file_opens_with_its_job(self):
        self.assertEqual([path for path, text in sources("src").items() if text[:3] != "// "], [])

    def test_cycles_are_found(self):
        with self.assertRaises(graphlib.CycleError):
            check_acyclic({ROOT / "src/sign/a.cpp": '#include "sign/b.h"',
                           ROOT / "src/sign/b.h": '#include "sign/a.h"'})

    def test_violations_are_found(self):
        for path, header in [
            ("src/arith/x.h", "ginac/api/options.h"),
            ("src/field/x.h", "../ginac/api/options.h"),
            ("src/field/x.h", "cln/integer.h"),
            ("src/root/x.h", "ginac/ginac.h"),
            ("src/root/x.h", "ginac-denest/denest.h"),
            ("src/ginac/api/x.h", "host.h"),
            ("src/sign/x.h", "root/root.h"),
            ("src/ginac/decide/x.h", "ginac/passes/denest.h"),
            ("include/ginac-denest/x.h", "arb.h"),
            ("include/ginac-denest/x.h", "arith/budget.h"),
        ]:
            self.assertEqual(violations(ROOT / path, f'#include "{header}"'), [header])


if __name__ == "__main__":
    unittest.main()
