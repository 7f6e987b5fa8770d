"""Each way to get the library, tried outside the checkout with the programs in user/."""
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD, CXX, CMAKE, CPACK = (os.environ[name] for name in ["BUILD_DIR", "CXX", "CMAKE", "CPACK"])
SYMBOLS_1_0 = (HERE / "1.0/symbols.txt").read_text().splitlines()[1:]


def run(*command, **environment):
    """What the command prints on both streams. It must succeed."""
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          env={**os.environ, **environment}, check=False)
    if done.returncode:
        raise AssertionError(f"{command} gave status {done.returncode}:\n{done.stdout}")
    return done.stdout


class Tree(unittest.TestCase):
    """Checks on the tree at `prefix`, whose path has spaces and is not where it was installed."""

    @classmethod
    def setUpClass(cls):
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        cls.prefix = cls.folder / "moved to here"
        cls.install(cls.folder / "first")
        (cls.folder / "first").rename(cls.prefix)

    @classmethod
    def build_project(cls, name, *options):
        build = cls.folder / name
        run(CMAKE, "-S", HERE / "user", "-B", build, *options)
        run(CMAKE, "--build", build, "--parallel", "2")
        return build

    def installed(self, name):
        (path,) = self.prefix.rglob(name)
        return path

    def check_find_package(self, *options):
        build = self.build_project("found", f"-DCMAKE_PREFIX_PATH={self.prefix}", *options)
        self.assertEqual(run(build / "calls"), "")

    def check_pkg_config(self, source, *options):
        """Builds and runs a program, and returns its path."""
        folder = self.installed("ginac-denest.pc").parent
        search = os.pathsep.join([str(folder), os.environ.get("PKG_CONFIG_PATH", "")])
        flags = run("pkg-config", "--cflags", "--libs", "ginac-denest", PKG_CONFIG_PATH=search)
        # GiNaC's own headers draw warnings, unless they count as the system's.
        flags += run("pkg-config", "--cflags-only-I", "ginac").replace("-I/", "-isystem/")
        program = self.folder / "program"
        run(CXX, "-std=c++11", "-pedantic", "-Wall", "-Wextra", "-Werror", HERE / "user" / source,
            "-o", program, "-Wl,--as-needed", *options, *shlex.split(flags))
        search = os.pathsep.join(filter(None, [str(folder.parent), os.getenv("LD_LIBRARY_PATH")]))
        self.assertEqual(run(program, LD_LIBRARY_PATH=search), "")
        return program

    def shared_library(self):
        if any(self.prefix.rglob("libginac-denest.a")):
            self.skipTest("a static build")
        return self.installed("libginac-denest.so")

    def check_launcher(self):
        launcher = self.installed("bin/ginsh-denest")
        self.assertEqual(run(launcher, "-e", "denest(sqrt(3+2*sqrt(2))-sqrt(2))"), "1\n")


class Installed(Tree):
    @classmethod
    def install(cls, prefix):
        run(CMAKE, "--install", BUILD, "--prefix", prefix)

    def test_find_package(self):
        self.check_find_package()

    def test_pkg_config_and_as_needed(self):
        self.check_pkg_config("by_name.cpp")

    def test_the_additions_of_1_1(self):
        self.check_pkg_config("additions.cpp")

    def test_beside_the_programs_own_flint(self):
        self.check_pkg_config("own_flint.cpp", "-lflint", "-lgmp")

    def test_loaded_and_closed_at_run_time(self):
        self.shared_library()
        self.check_pkg_config("loads.cpp", "-ldl")

    def test_launcher(self):
        self.check_launcher()
        link = self.folder / "link"
        link.symlink_to(self.installed("bin/ginsh-denest"))
        self.assertEqual(run(link, "-e", "nesting_depth(sqrt(2))"), "1\n")

    def test_only_the_public_api_is_exported(self):
        library = self.shared_library()
        self.assertRegex(run("readelf", "-d", library), r"SONAME.*\[libginac-denest\.so\.1\]")
        header = self.installed("denest.h").read_text(encoding="utf-8")
        public = re.findall(r"(?m)^\w+ (\w+)(?:\(|.*\{$)", header)  # Functions and classes.
        symbols = run("nm", "-DCj", "--defined-only", library).splitlines()
        self.assertGreater(len(symbols), 20)
        for symbol in symbols:
            # The one exception is GiNaC's own symbol, of which a program must have a single copy.
            if not symbol.startswith("typeinfo name for GiNaC::container<"):
                match = re.fullmatch(r"(?:[a-z ]+ for )?GiNaC::(\w+)(::(\w+|operator\(\)))?(\(.*)?",
                                     symbol)
                self.assertTrue(match and match[1] in public and "surd" not in symbol, symbol)

    def test_every_symbol_of_1_0_is_exported(self):
        exported = set()
        for line in run("nm", "-DP", "-td", "--defined-only", self.shared_library()).splitlines():
            name, _, _, size = line.split()
            exported |= {name, f"{name} {int(size)}"}
        self.assertEqual(set(SYMBOLS_1_0) - exported, set())

    def test_a_program_compiled_with_the_header_of_1_0(self):
        self.shared_library()
        headers = self.folder / "headers"
        program = self.check_pkg_config("calls.cpp", f"-I{HERE / '1.0'}", "-MMD", "-MF", headers)
        self.assertIn("/1.0/ginac-denest/denest.h", headers.read_text())
        # Demangled, because a constructor has two symbols.
        functions = run("c++filt", *(name for name in SYMBOLS_1_0 if name.startswith("_ZN")))
        called = run("nm", "-DCj", "--undefined-only", program)
        self.assertEqual(set(functions.splitlines()) - set(called.splitlines()), set())


class DebianPackage(Tree):
    @classmethod
    def install(cls, prefix):
        run(CPACK, "-G", "DEB", "--config", f"{BUILD}/CPackConfig.cmake", "-B", cls.folder)
        (cls.package,) = cls.folder.glob("ginac-denest_*.deb")
        run("dpkg-deb", "--extract", cls.package, cls.folder / "root")
        (cls.folder / "root/usr").rename(prefix)

    def test_dependencies(self):
        depends = run("dpkg-deb", "--field", self.package, "Depends")
        for name in ["ginac-tools", "libginac-dev", r"libginac\d", r"libcln\d", r"libflint\d"]:
            self.assertRegex(depends, name)
        run("apt-get", "--simulate", "install", self.package)

    def test_man_page(self):
        page = self.installed("man1/ginsh-denest.1")
        self.assertEqual(run("groff", "-man", "-ww", "-z", page), "")
        self.assertIn("ginsh-denest [-e EXPR]...", run("groff", "-man", "-Tascii", "-P-cbou", page))

    def test_contents_work(self):
        self.check_launcher()
        self.check_find_package()


class FetchedAndStatic(Tree):
    """One rebuild of the library serves three cases: FetchContent, an archive, and a GiNaC that
    is a CMake package."""

    GINAC_PACKAGE = """
        find_package(CLN 1.2.2 REQUIRED)
        find_package(PkgConfig REQUIRED)
        pkg_check_modules(packaged REQUIRED IMPORTED_TARGET ginac)
        add_library(ginac::ginac INTERFACE IMPORTED)
        target_link_libraries(ginac::ginac INTERFACE PkgConfig::packaged cln::cln)
        target_compile_definitions(ginac::ginac INTERFACE PACKAGED_GINAC)
    """

    @classmethod
    def install(cls, prefix):
        repository = cls.folder / "repository"
        shutil.copytree(ROOT, repository, ignore=lambda folder, names: [
            name for name in names
            if name == ".git" or Path(folder, name, "CMakeCache.txt").exists()])
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=",
               "-c", "commit.gpgsign=false"]
        run(*git, "init", "--initial-branch=main")
        run(*git, "add", ".")
        run(*git, "commit", "--message=The working tree")
        (cls.folder / "ginac-config.cmake").write_text(cls.GINAC_PACKAGE)
        cls.build = cls.build_project(
            "fetched", f"-DREPOSITORY={repository.as_uri()}", f"-Dginac_DIR={cls.folder}",
            "-DBUILD_SHARED_LIBS=OFF", "-DGINAC_DENEST_INSTALL=ON",
            "-DCMAKE_BUILD_TYPE=None")  # No optimization, which is quickest.
        run(CMAKE, "--install", cls.build, "--prefix", prefix)

    def test_fetched(self):
        self.assertEqual(run(self.build / "calls"), "")

    def test_nothing_is_forced_on_the_user(self):
        commands = json.loads((self.build / "compile_commands.json").read_text())
        (users,) = [entry["command"] for entry in commands
                    if entry["file"].endswith("user/calls.cpp")]
        self.assertEqual([flag for flag in shlex.split(users) if re.match("-[WOfD]|-std", flag)],
                         ["-DPACKAGED_GINAC", "-std=c++11"])
        for entry in commands:
            self.assertNotRegex(entry["command"],
                                " -W(?!invalid-pch)|-src/(tests|examples|plugin/ginsh)/")

    def test_installed_archive(self):
        self.assertEqual([path.name for path in self.prefix.rglob("libginac-denest*")],
                         ["libginac-denest.a"])
        self.check_find_package(f"-Dginac_DIR={self.folder}")
        self.check_pkg_config("by_name.cpp")


if __name__ == "__main__":
    unittest.main()
