"""A script reaches ginsh whichever call it reads with. GiNaC 1.8.6 uses fread, and 1.8.7 getc."""
import os
import platform
import subprocess
import unittest

# These are given one line at a time, and the others the plain text.
IN_STEP = ["fread", "fread_unlocked", "getc", "getc_unlocked", "getchar", "fgets", "getline",
           "fscanf", "read"]
if platform.libc_ver()[0] == "glibc":
    IN_STEP += ["__fread_chk", "__fread_unlocked_chk"]
OTHERS = ["readv", "fdopen", "cin"]


class Readers(unittest.TestCase):
    def check(self, calls, script, outcome):
        for call in calls:
            with self.subTest(call):
                done = subprocess.run([os.environ["LAUNCHER"]], input=script, capture_output=True,
                                      encoding="utf-8", env={**os.environ, "READ_WITH": call},
                                      check=False)
                self.assertEqual((done.returncode, done.stdout, done.stderr), outcome)

    def test_the_script_arrives(self):
        self.check(IN_STEP + OTHERS, "f(1)+\n2; 3: // no\n4×5", (0, "f(1)+2;\n4*5;\n", ""))

    def test_an_empty_script(self):
        self.check(IN_STEP + OTHERS, "", (0, "", ""))

    def test_a_line_longer_than_any_buffer(self):
        line = "1+" * 50000 + "1;\n"
        self.check(IN_STEP + OTHERS, line, (0, line, ""))

    def test_an_error_names_its_line_and_abandons_its_statement(self):
        self.check(IN_STEP, "1;\nbad()+\n2; 3;\nbad()+4;",
                   (1, "1;\n3;\n", "stdin:2: bad call\nstdin:4: bad call\n"))

    def test_no_error_is_lost_on_a_reader_of_the_plain_text(self):
        self.check(OTHERS, "bad()+1;\nbad()+2;", (1, "+1;\n+2;\n", "bad call\nbad call\n"))

    def test_a_shell_command_cannot_read_the_script(self):
        self.check(IN_STEP + OTHERS, "1;\n!cat\n2;", (0, "1;\n2;\n", ""))


if __name__ == "__main__":
    unittest.main()
