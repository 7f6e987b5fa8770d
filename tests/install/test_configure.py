"""Configuring for systems and installations other than this one. Nothing is built."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
CXX, CMAKE = os.environ["CXX"], os.environ["CMAKE"]
GNU_FLAGS = ["--version-script", "nodelete", "--no-undefined", "-fno-semantic-interposition"]

# As in the package that GiNaC's own CMake build installs.
GINAC_PACKAGE = """
    find_package(CLN 1.2.2 REQUIRED)
    add_library(ginac::ginac INTERFACE IMPORTED)
    set_target_properties(ginac::ginac PROPERTIES INTERFACE_LINK_LIBRARIES cln::cln
      INTERFACE_INCLUDE_DIRECTORIES "{prefix}/include")
"""


class Configure(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp()).resolve()
        self.addCleanup(shutil.rmtree, self.folder)
        self.build = self.folder / "build"

    def saved(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        path.chmod(0o755)
        return path

    def configure(self, *options, status=0):
        done = subprocess.run(
            [CMAKE, "-S", ROOT, "-B", self.build, "-G", "Unix Makefiles",
             "-DGINAC_DENEST_TESTS=OFF", *options], capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, status, done.stderr)
        return " ".join(done.stderr.split())

    def commands(self):
        """The flags with which the library is compiled and linked."""
        return "".join(path.read_text() for name in ["ginac-denest.dir/link.txt",
                                                     "ginac-denest-core.dir/flags.make"]
                       for path in self.build.rglob(name))

    def cache(self):
        return (self.build / "CMakeCache.txt").read_text().splitlines()

    def ginac_package(self):
        prefix = self.folder / "ginac"
        (prefix / "include").mkdir(parents=True)
        package = self.saved("ginac/cmake/ginac-config.cmake", GINAC_PACKAGE.format(prefix=prefix))
        return f"-Dginac_DIR={package.parent}"

    def test_a_ginac_installed_by_cmake_with_its_own_ginsh(self):
        package = self.ginac_package()
        ginsh = self.saved("ginac/bin/ginsh", "")
        self.configure(package)
        self.assertIn(f"{self.folder}/ginac/include", self.commands())
        self.assertRegex(self.commands(), r"libcln\.|-lcln")
        self.assertIn(f"GINSH_EXECUTABLE:FILEPATH={ginsh}", self.cache())

    def test_a_cln_installed_by_cmake(self):
        cln = self.saved("cln/cln-config.cmake", """
            add_library(cln::cln INTERFACE IMPORTED)
            target_compile_definitions(cln::cln INTERFACE PACKAGED_CLN)""")
        self.configure(self.ginac_package(), f"-DCLN_DIR={cln.parent}")
        self.assertIn("-DPACKAGED_CLN", self.commands())

    def test_pkg_config_serves_if_cln_is_not_found(self):
        self.configure(self.ginac_package(), "-DCMAKE_DISABLE_FIND_PACKAGE_CLN=ON")
        self.assertNotIn(f"{self.folder}/ginac/include", self.commands())
        self.assertRegex(self.commands(), r"libginac\.|-lginac")

    def test_a_gnu_toolchain_on_linux(self):
        self.configure()
        self.assertEqual([flag for flag in GNU_FLAGS if flag in self.commands()], GNU_FLAGS)
        self.assertIn("GINAC_DENEST_GINSH:BOOL=ON", self.cache())

    def test_another_toolchain_on_another_system(self):
        compiler = self.saved("c++", f"""#!/bin/sh
            case "$*" in {"|".join(f"*{flag}*" for flag in GNU_FLAGS)}) exit 1 ;; esac
            exec "{CXX}" "$@" """)
        system = self.saved("system.cmake", "set(CMAKE_SYSTEM_NAME FreeBSD)")
        self.configure(f"-DCMAKE_CXX_COMPILER={compiler}", f"-DCMAKE_PROJECT_INCLUDE={system}")
        self.assertIn("libginac-denest.so.1", self.commands())
        self.assertEqual([flag for flag in GNU_FLAGS if flag in self.commands()], [])
        self.assertIn("GINAC_DENEST_GINSH:BOOL=OFF", self.cache())

    def flint(self, headers, library, own_arb=False):
        """Options that name a stand-in for FLINT, with these versions."""
        include = self.saved("include/flint/flint.h", f'#define FLINT_VERSION "{headers}"\n')
        if own_arb:
            self.saved("include/flint/arb.h", "")
        source = self.saved("flint.cpp", f'char flint_version[] = "{library}";')
        subprocess.run([CXX, "-shared", "-fPIC", source, "-o", self.folder / "libflint.so"],
                       check=True)
        return [f"-DFLINT_INCLUDE_DIR={include.parent.parent}",
                f"-DFLINT_LIBRARY={self.folder}/libflint.so"]

    def arb_2(self):
        return [f"-DARB_INCLUDE_DIR={self.saved('arb/arb.h', '').parent}",
                f"-DARB_LIBRARY={self.saved('arb/libarb.so', '')}"]

    def test_flint_3_is_linked_without_arb_2(self):
        self.configure(*self.flint("3.1.0", "3.1.0", own_arb=True))
        self.assertIn(f"{self.folder}/include", self.commands())
        self.assertNotRegex(self.commands(), r"arb\.so|-l(flint-)?arb")

    def test_a_flint_that_cannot_serve(self):
        for headers, library, own_arb, others, reason in [
            ("2.8.4", "2.8.4", False, self.arb_2(), "are of FLINT 2.8.4"),
            ("2.9.0", "2.8.4", False, self.arb_2(), "libflint.so is FLINT 2.8.4"),
            ("2.9.0", "3.1.0", False, self.arb_2(), "libflint.so is FLINT 3.1.0"),
            ("3.1.0", "3.1.0", False, ["-UARB_*"], "lacks its own arb.h"),
            ("3.1.0", "2.9.0", True, ["-UARB_*"], "libflint.so is FLINT 2.9.0"),
            ("3.1.0", "3.1.0", True, self.arb_2(), "cannot be paired with Arb 2"),
        ]:
            with self.subTest(reason):
                options = self.flint(headers, library, own_arb) + others
                self.assertIn(reason, self.configure(*options, status=1))

    def test_a_32_bit_target(self):
        narrow = self.saved("narrow.cmake", "set(CMAKE_SIZEOF_VOID_P 4)")
        self.assertIn("needs a 64-bit target",
                      self.configure(f"-DCMAKE_PROJECT_INCLUDE={narrow}", status=1))


if __name__ == "__main__":
    unittest.main()
