"""The example runner must fail on a wrong example and on nothing else."""
import os
import tempfile
import unittest
from pathlib import Path

from printed_form import same_line
from run_examples import Checker


class PrintedForm(unittest.TestCase):
    def test_order_is_forgiven(self):
        for one, other in [
            ("1+sqrt(2)*x", "x*sqrt(2)+1"),
            ("x*(a-b)", "-(b-a)*x"),
            ("(a-b)^(-1)", "-(-a+b)^(-1)"),
            ("(a-b)^2", "(b-a)^2"),
            ("(1/2*I)*sqrt(2)*x", "(1/2*I)*x*sqrt(2)"),
            ("{x==1-sqrt(2+y),[[a+b,0]]}", "{x==-sqrt(y+2)+1,[[b+a,0]]}"),
            ("root: a+b", "root: b+a"),
            ("unknown option...", "unknown option foo"),
        ]:
            self.assertTrue(same_line(one, other), (one, other))

    def test_nothing_else_is(self):
        for one, other in [
            ("sqrt(8)", "2*sqrt(2)"),
            ("a-b", "b-a"),
            ("sqrt(a-b)", "sqrt(b-a)"),
            ("(a-b)^(1/3)", "-(b-a)^(1/3)"),
            ("(a-b)^3", "(b-a)^3"),
            ("x*(a+b)", "x*a+x*b"),
            ("{a,b}", "{b,a}"),
            ("x<1", "x>1"),
            ("1/2*x", "x/2"),
            ("root: a", "sum: a"),
            ("an error", "another error"),
        ]:
            self.assertFalse(same_line(one, other), (one, other))


class Blocks(unittest.TestCase):
    def verdicts(self, page):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "page.md")
            path.write_text(page, encoding="utf-8")
            checker = Checker(Path(os.environ["GINSH_DENEST"]), [os.environ["CXX"]])
            return [not problems for _, problems in checker.page(path)]

    def test_ginsh(self):
        blocks = ["> a=2:\n> a+1;\n3", "> 1+1;\n3", "> 1+1;", "> a=1:\n1", "> f(1);\nunknown..."]
        self.assertEqual(self.verdicts("".join(f"```ginsh\n{b}\n```\n" for b in blocks)),
                         [True, False, False, False, True])

    def test_console(self):
        blocks = ["$ ginsh-denest -e 1+1\n2", "$ ginsh-denest -e 1+1\n3"]
        self.assertEqual(self.verdicts("".join(f"```console\n{b}\n```\n" for b in blocks)),
                         [True, False])

    def test_cpp(self):
        blocks = [("cpp", "int main() {}"), ("c++", "not run"), ("cpp", "int main() {return 1;}"),
                  ("cpp", "int f();"), ("cpp", "int main() {}"), ("output", "1")]
        self.assertEqual(self.verdicts("".join(f"```{k}\n{b}\n```\n" for k, b in blocks)),
                         [True, False, False, False])


if __name__ == "__main__":
    unittest.main()
