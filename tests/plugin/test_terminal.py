"""ginsh-denest at a pseudo-terminal."""
import os
import pty
import re
import select
import signal
import time
import unittest
from pathlib import Path

PATIENCE = 120  # Seconds. Only a failing test waits for them.
CTRL_C, CTRL_D, UP = "\x03", "\x04", "\x1b[A"
PRIMES = [n for n in range(2, 200) if all(n % d for d in range(2, n))]
# Its answer would have 2^45 terms.
ENDLESS = f"rationalize(1/({'+'.join(f'sqrt({p})' for p in PRIMES)}),{{budget==10^19}})"


class Terminal(unittest.TestCase):
    def setUp(self):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            os.environ.update(TERM="dumb", LC_ALL="C.UTF-8", INPUTRC="/dev/null", COLUMNS="2000")
            os.execl(os.environ["GINSH_DENEST"], "ginsh-denest")
        self.unread = b""
        self.assertIn("GiNaC Interactive Shell", self.until("\n> "))

    def tearDown(self):
        if self.pid:
            os.kill(self.pid, signal.SIGKILL)
            os.waitpid(self.pid, 0)
        os.close(self.terminal)

    def type(self, keys):
        os.write(self.terminal, keys.encode())

    def until(self, text):
        """What appears before `text`."""
        while text.encode() not in self.unread:
            self.assertTrue(select.select([self.terminal], [], [], PATIENCE)[0], self.unread)
            self.unread += os.read(self.terminal, 4096).replace(b"\r", b"")
        before, _, self.unread = self.unread.partition(text.encode())
        return before.decode()

    def answer(self, keys):
        """The lines between the echo and the next prompt."""
        self.type(keys + "\n")
        return self.until("\n> ").split("\n")[1:]

    def wait_for_status(self, field, holds):
        give_up = time.monotonic() + PATIENCE
        status = Path(f"/proc/{self.pid}/status")
        while not holds(re.search(rf"{field}:\s*(\S+)", status.read_text())[1]):
            self.assertLess(time.monotonic(), give_up)
            time.sleep(0.001)

    def test_statements_may_span_and_share_lines(self):
        self.assertEqual(self.answer("a=denest(sqrt(3+2*sqrt(2))"), [])
        self.assertEqual(self.answer("-sqrt(2)): a; a+1;"), ["1", "2"])

    def test_completion(self):
        self.assertEqual(self.answer("nesting_d\tsqrt(2));"), ["1"])

    def test_history_holds_whole_lines(self):
        self.answer("a=0:")
        self.assertEqual(self.answer("a=a+1; 7;"), ["1", "7"])
        self.assertEqual(self.answer(UP), ["2", "7"])

    def test_help(self):
        self.assertIn("square root", self.answer("?sqrt")[0])
        self.assertIn("Functions", self.answer("denest_help();"))

    def test_pasted_characters_do_not_end_the_session(self):
        self.assertEqual(self.answer("a=denest(√8−2√2);"), ["0"])
        self.answer("a=1+")
        self.assertIn("U+2248", self.answer("a≈1;")[0])
        self.assertEqual(self.answer("a;"), ["0"])

    def test_an_error_abandons_only_its_statement(self):
        self.assertEqual(self.answer("nosuch(1)+5; 6;"), ["unknown function 'nosuch'", "6"])
        self.assertIn("syntax error", self.answer("1 2")[0])
        self.assertEqual(self.answer("3;"), ["3"])

    def test_deep_nesting_keeps_the_workspace(self):
        self.answer("a=5: a=1")
        self.assertIn("nested too deeply", self.answer("+" + "sqrt(1+" * 70)[0])
        self.assertIn("nested too deeply", self.answer("sqrt(1+" * 49 + "1")[0])
        self.assertEqual(self.answer("a;"), ["5"])

    def test_a_failed_time_ends_at_its_bracket(self):
        self.assertEqual(self.answer("time(1/0) 2;")[1:], ["2"])

    def test_answers_compare_with_typed_words(self):
        self.answer("real_symbols")
        self.answer("is(conjugate(no)==")
        self.assertEqual(self.answer("radical_is_zero(1));"), ["1"])

    def test_ctrl_c_stops_a_call_and_keeps_the_workspace(self):
        self.type(f"a=41+1; a={ENDLESS}+1;\n")
        self.until("\n42\n")
        # Past the prompt, only a running call catches SIGINT.
        self.wait_for_status("SigCgt", lambda mask: int(mask, 16) >> (signal.SIGINT - 1) & 1)
        self.type(CTRL_C)
        self.assertRegex(self.until("\n> "), r"^(\^C)?interrupted$")
        self.assertEqual(self.answer("a+denest(sqrt(3+2*sqrt(2))-sqrt(2));"), ["43"])

    def test_ctrl_c_at_the_prompt_discards_the_statement(self):
        self.answer("a=5: a=1")
        self.type("a=6")
        self.until("a=6")
        self.wait_for_status("State", lambda state: state == "S")
        self.type(CTRL_C)
        self.until("\n> ")
        self.assertEqual(self.answer("a;"), ["5"])

    def test_ctrl_c_leaves_a_search_or_a_question(self):
        for keys, shown in [("\x12", "reverse-i-search"), ("\t\t", "(y or n)"), ("", "")]:
            self.type(keys)
            if shown:
                self.until(shown)
            self.wait_for_status("State", lambda state: state == "S")
            self.type(CTRL_C)
            self.until("\n> ")
            self.assertEqual(self.answer("7*6;"), ["42"])

    def test_ctrl_d_ends_with_success_even_after_an_error(self):
        self.answer("1/0;")
        self.type(CTRL_D)
        _, status = os.waitpid(self.pid, 0)
        self.pid = 0
        self.assertEqual(status, 0)


if __name__ == "__main__":
    unittest.main()
