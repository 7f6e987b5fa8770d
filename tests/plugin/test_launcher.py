"""ginsh-denest as a command: its arguments, streams and exit status."""
import os
import re
import resource
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

GINSH = os.environ["GINSH_DENEST"]
TWO = "denest(sqrt(3+2*sqrt(2))-sqrt(2)+1)"


def ginsh(*arguments, stdin=b"", **how):
    done = subprocess.run([GINSH, *arguments], input=stdin, capture_output=True, check=False, **how)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


class WithFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def saved(self, content):
        path = self.folder / "a script.ginsh"
        path.write_bytes(content)
        return path

    def assert_fails(self, outcome, output, message, status=1):
        self.assertEqual(outcome[:2], (status, output))
        self.assertIn(message, outcome[2])
        self.assertEqual(outcome[2].count("\n"), 1, outcome[2])


class Sources(WithFolder):
    def test_standard_input_gives_a_line_for_each_statement(self):
        self.assertEqual(ginsh(stdin=f"{TWO};a=3:\na+\n%;\n".encode()), (0, "2\n6\n", ""))
        self.assertEqual(ginsh(), (0, "", ""))

    def test_the_last_semicolon_is_optional(self):
        for ending in ["", ";", " // comment", "; // comment"]:
            self.assertEqual(ginsh("-e", TWO + ending), (0, "2\n", ""))

    def test_sources_share_a_workspace_in_order(self):
        script = self.saved(b"a=a+1")
        self.assertEqual(ginsh("-e", "a=1:", script, "-", "-e", "-a", stdin=b"a=10*a;"),
                         (0, "2\n20\n-20\n", ""))

    def test_standard_input_is_not_read_unless_named(self):
        self.assertEqual(ginsh("-e", "1", stdin=b"2;"), (0, "1\n", ""))

    def test_a_file_may_look_like_an_option(self):
        (self.folder / "-e").write_text("5;")
        self.assertEqual(ginsh("--", "-e", cwd=self.folder), (0, "5\n", ""))

    def test_a_long_statement(self):
        self.assertEqual(ginsh(stdin=b"+".join([b"1"] * 200000)), (0, "200000\n", ""))

    def test_commands_of_ginsh_still_work(self):
        script = b"real_symbols\nconjugate(x);\n%%;\nquit\n!echo too late\n"
        self.assertEqual(ginsh(stdin=script), (0, "x\n0\n", ""))

    def test_shell_commands_do_not_inherit_the_plugin(self):
        script = b"!env | grep -E '^(LD_PRELOAD|GINSH_DENEST_)'\n1;"
        self.assertEqual(ginsh(stdin=script), (0, "1\n", ""))

    def test_shell_commands_read_the_users_input(self):
        script = self.saved(b"1;\n!read x; echo $x$x\n2;\n!cat\n3;")
        self.assertEqual(ginsh(script, stdin=b"a\nb\n"), (0, "1\naa\n2\nb\n3\n", ""))
        self.assertEqual(ginsh("-e", "!cat", "-e", "1", preexec_fn=lambda: os.close(0)),
                         (0, "1\n", ""))

    def test_real_symbols_covers_the_words_of_our_answers(self):
        words = "{no,yes,unknown,proved,none_found,limit_reached}"
        check = f"is(radical_is_zero(1)==no); is(conjugate({words})=={words});"
        self.assertEqual(ginsh("-e", f"denest(1): real_symbols {check}"), (0, "1\n1\n", ""))
        self.assertEqual(ginsh("-e", check), (0, "1\n0\n", ""))

    def test_the_first_answer_disturbs_nothing(self):
        self.assertEqual(ginsh("-e", "yes=5: 6: {radical_is_zero(0),yes,%,%%}"),
                         (0, "{yes,5,6,5}\n", ""))

    def test_answers_compare_with_typed_words(self):
        statements = "is(radical_is_zero(0)==yes);is(radical_is_zero(0)==no);"
        self.assertEqual(ginsh("-e", statements + "is(op(denest_report(1),3)==proved)"),
                         (0, "1\n0\n1\n", ""))

    def test_help_and_version(self):
        self.assertRegex(ginsh("--help")[1], r"^Usage: ginsh-denest \[-e EXPR\]")
        self.assertRegex(ginsh("--version")[1], r"^ginsh-denest \d+\.\d+\.\d+\n$")

    def test_every_encoding_gives_the_same_result(self):
        text = f"// Blömer\r\n{TWO}×3²; // café\r\n# é\r\n7;"
        for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "latin-1"]:
            with self.subTest(encoding):
                self.assertEqual(ginsh(self.saved(text.encode(encoding))), (0, "18\n7\n", ""))
                self.assertEqual(ginsh(stdin=text.encode(encoding)), (0, "18\n7\n", ""))

    def test_pasted_mathematics(self):
        self.assertEqual(ginsh("-e", "denest(∛(√5+2) − ∛(√5−2))"), (0, "1\n", ""))


class Errors(WithFolder):
    def test_a_failed_statement_prints_nothing_and_the_next_one_runs(self):
        for statement, message in [
            ("1/0;", "division by zero"),
            ("a=1/0:", "division by zero"),
            ("denest(1/(sqrt(8)-2*sqrt(2)))+5;", "zero"),
            ("{denest(1,{fast}),\n2,\n3};", "unknown option fast"),
            ("a=nosuch(1)+5:", "unknown function"),
            ("nosuch(1)+(a=5);", "unknown function"),
            ("1/0+(a=5);", "division by zero"),
            ("1+;", "syntax error"),
            ("(1 2);", "syntax error"),
        ]:
            with self.subTest(statement):
                outcome = ginsh(stdin=f"7;\n{statement} {{%,a}};".encode())
                self.assert_fails(outcome, "7\n{7,a}\n", message)
                self.assertTrue(outcome[2].startswith("stdin:2: "), outcome[2])

    def test_a_failed_command_without_a_semicolon_ends_at_its_bracket(self):
        for command in ["time(1/0)", "time(1/0);", "time((1/0)+\n(2))", "time(1 2)", "time\n(f(1))",
                        "real_symbols time(1/0)", f"time({'(' * 200}1{')' * 200})"]:
            for separator in "\n ":
                with self.subTest(command):
                    self.assert_fails(ginsh("-e", f"{command}{separator}2;3"), "2\n3\n", "-e:")
        self.assertRegex(ginsh("-e", "time(1/0) time(1) ?sqrt 1/0+1; 2")[1],
                         r"\A\S+s\nsqrt.*\n2\n\Z")

    def test_an_unfinished_statement_does_not_leak_into_the_next_source(self):
        self.assert_fails(ginsh("-e", "(1+", "-e", "2"), "2\n", "-e:1: syntax error")

    def test_quit_keeps_the_status(self):
        self.assert_fails(ginsh("-e", "1/0;quit"), "", "division by zero")

    def test_a_refused_character_stops_everything(self):
        script = self.saved("1;\n2≈3;".encode())
        self.assert_fails(ginsh("-e", "1", script), "", f"{script}:2: the character '≈'")

    def test_unreadable_files(self):
        self.assert_fails(ginsh(self.folder / "none"), "", "none: No such file")
        self.assert_fails(ginsh(self.folder), "", "Is a directory")

    def test_wrong_usage(self):
        self.assert_fails(ginsh("--fast"), "", "unknown option --fast", status=2)
        self.assert_fails(ginsh("-e"), "", "-e needs an expression", status=2)

    def test_deep_nesting_fails_only_its_statement(self):
        for depth in [70, 20000]:
            deep = "sqrt(1+" * depth + "1" + ")" * depth
            outcome = ginsh(stdin=f"a=1:\n(a=2)+\n{deep};\na;".encode())
            self.assert_fails(outcome, "1\n", "stdin:2: the expression is nested too deeply")

    def test_every_depth_runs_or_is_refused(self):
        # With the most that plain ginsh takes.
        for opening, closing, most in [
            ("(", ")", 195), ("sqrt(1+", ")", 49), ("-", "", 196), ("1^", "", 98), ("a=", "", 98),
            ("{1,", "}", 65), ("[[1],[1,", "]]", 32), ("(1*2-3*4+5*", ")", 39),
            ("1^1e-5^(", ")", 39), ("{1,2,3<4==5<", "}", 28), ("pow(1,-", ")!", 39),
        ]:
            with self.subTest(opening):
                script = "".join(f"{opening * n}1{closing * n}:\n" for n in range(1, 220))
                _, output, errors = ginsh(stdin=f"{script}7;".encode())
                self.assertEqual(output, "7\n")
                self.assertEqual(re.findall(r"(\d+): the expression is nested", errors),
                                 [str(n) for n in range(most + 1, 220)])

    def test_long_statements_are_not_taken_for_deep_ones(self):
        for text in ["{" + "-x^2*f," * 500 + "1}:", "[" + "[1,2]," * 500 + "[1,2]]:",
                     "real_symbols " * 500]:
            self.assertEqual(ginsh("-e", text), (0, "", ""))

    def test_a_missing_plugin(self):
        launcher = shutil.copy(GINSH, self.folder)
        self.assert_fails(ginsh("-e", "1", executable=launcher), "", "cannot read the plugin")

    def test_a_limit_on_the_size_of_files(self):
        outcome = ginsh("-e", "1",
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0)))
        self.assert_fails(outcome, "", "File too large")

    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run([GINSH, "-e", "1"], stdout=full, stderr=subprocess.PIPE,
                                  check=False)
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"cannot write", done.stderr)

    def test_a_limit_is_a_warning_for_denest_and_an_error_for_radcan(self):
        call = "(sqrt(5+2*sqrt(6)),{budget==0})"
        self.assert_fails(ginsh("-e", f"nesting_depth(denest{call})"), "2\n", "-e:1: warning", 0)
        self.assert_fails(ginsh("-e", f"op(denest_report{call},3)"), "limit_reached\n", "limit", 0)
        self.assert_fails(ginsh("-e", f"radcan{call}"), "", "budget")

    def test_ctrl_c_ends_a_script(self):
        # It cannot finish first: its output is larger than the pipe, which nobody empties.
        with subprocess.Popen([GINSH, "-e", f"{TWO};10^(10^6)"], stdout=subprocess.PIPE,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
                              ) as process:
            self.assertEqual(process.stdout.readline(), b"2\n")
            process.send_signal(signal.SIGINT)
            self.assertEqual(process.wait(), -signal.SIGINT)


if __name__ == "__main__":
    unittest.main()
