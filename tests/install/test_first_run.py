"""What scripts/run shows on a bare system. apt, CMake and the launcher are stand-ins."""
import os
import pty
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

RUN = Path(__file__).resolve().parent.parent.parent / "scripts/run"
STAND_INS = {
    "sudo": 'exec "$@"',
    "dpkg-query": "exit 1",
    "apt-get": 'echo "apt talks"; echo "apt warns" >&2; [ "$FAILING" != apt ]',
    "cmake": r"""
        [ "$1" = --build ] || exit 0
        echo "[  7%] Building CXX object a.o"; echo "[100%] Linking CXX executable b"
        [ "$FAILING" != build ] || { echo "a.cpp: error"; exit 2; }
        mkdir -p "$2/bin" && cp "$(dirname "$0")/launcher" "$2/bin/ginsh-denest" """,
    "launcher": 'echo "$@"',
}


class FirstRun(unittest.TestCase):
    def run_script(self, failing="", stderr=subprocess.PIPE):
        folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, folder)
        for name, text in STAND_INS.items():
            (folder / name).write_text(f"#!/bin/sh\n{text}\n")
            (folder / name).chmod(0o755)
        environment = {**os.environ, "PATH": f"{folder}:{os.environ['PATH']}",
                       "BUILD_DIR": str(folder / "build"), "FAILING": failing}
        done = subprocess.run([RUN, "1+1"], stdout=subprocess.PIPE, stderr=stderr, text=True,
                              env=environment, check=False)
        self.assertEqual((done.returncode == 0, done.stdout),
                         (False, "") if failing else (True, "-e 1+1\n"))
        return done.stderr

    def on_a_terminal(self, failing=""):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.run_script(failing, terminal)
        os.write(terminal, b"\0")
        shown = b""
        while not shown.endswith(b"\0"):
            shown += os.read(screen, 4096)
        return shown.decode()

    def test_one_line_for_the_installation_and_one_for_the_build(self):
        self.assertRegex(self.run_script(), r"\AInstalling g\+\+ .*\nBuilding in .*\n\Z")

    def test_a_terminal_shows_the_progress_in_place(self):
        shown = self.on_a_terminal()
        self.assertRegex(shown, r"\rBuilding: +7% *\rBuilding: 100% *\r +\r")
        self.assertEqual(shown.count("\n"), 2)

    def test_a_failure_shows_the_output(self):
        self.assertRegex(self.run_script("apt"), r"(?s)apt warns.*Could not install g\+\+")
        self.assertIn("a.cpp: error", self.run_script("build"))
        self.assertIn("a.cpp: error", self.on_a_terminal("build"))


if __name__ == "__main__":
    unittest.main()
