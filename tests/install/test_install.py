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
# The programs that between them call every function of a release.
RELEASES = {"1.0": ["calls.cpp"], "1.1": ["calls.cpp", "additions.cpp"]}


def symbols_of(release):
    return (HERE / release / "symbols.txt").read_text().splitlines()[1:]


def run(*command, **environment):
    """What the command prints on both streams. It must succeed."""
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          env={**os.environ, **environment}, check=False)
    if done.returncode:
        raise AssertionError(f"{command} gave status {done.returncode}:\n{done.stdout}")
    return done.stdout


def cached(name):
    return re.search(rf"(?m)^{name}:\w+=(.*)", Path(BUILD, "CMakeCache.txt").read_text())[1]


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

    def check_pkg_config(self, source, *options, before=()):
        """Builds and runs a program, and returns its path."""
        folder = self.installed("ginac-denest.pc").parent
        search = os.pathsep.join([str(folder), os.environ.get("PKG_CONFIG_PATH", "")])
        flags = run("pkg-config", "--cflags", "--libs", "ginac-denest", PKG_CONFIG_PATH=search)
        # GiNaC's own headers draw warnings, unless they count as the system's.
        flags += run("pkg-config", "--cflags-only-I", "ginac").replace("-I/", "-isystem/")
        program = self.folder / "program"
        run(CXX, "-std=c++11", "-pedantic", "-Wall", "-Wextra", "-Werror", *before,
            HERE / "user" / source, "-o", program, "-Wl,--as-needed", *options, *shlex.split(flags))
        self.check_runs(program)
        return program

    def check_runs(self, *command):
        folder = self.installed("ginac-denest.pc").parent.parent
        search = os.pathsep.join(filter(None, [str(folder), os.getenv("LD_LIBRARY_PATH")]))
        # glibc then overwrites all freed memory.
        tunables = "glibc.malloc.perturb=165:glibc.malloc.tcache_count=0"
        self.assertEqual(run(*command, LD_LIBRARY_PATH=search, GLIBC_TUNABLES=tunables), "")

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

    def test_the_programs_own_functions_keep_their_names(self):
        self.check_pkg_config("namesakes.cpp")

    def test_a_call_from_the_destructor_of_a_global(self):
        self.check_pkg_config("at_exit.cpp")

    def test_beside_the_programs_own_flint(self):
        self.check_pkg_config("own_flint.cpp", "-lflint", "-lgmp")

    def test_loaded_and_closed_at_run_time(self):
        self.shared_library()
        self.check_runs(self.check_pkg_config("loads.cpp", "-ldl"), "late")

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

    def test_every_symbol_of_earlier_releases_is_exported(self):
        exported = set()
        for line in run("nm", "-DP", "-td", "--defined-only", self.shared_library()).splitlines():
            name, _, _, size = line.split()
            exported |= {name, f"{name} {int(size)}"}
        for release in RELEASES:
            self.assertEqual(set(symbols_of(release)) - exported, set(), release)

    def test_programs_compiled_with_the_headers_of_earlier_releases(self):
        self.shared_library()
        headers = self.folder / "headers"
        for release, sources in RELEASES.items():
            called = set()
            for source in sources:
                program = self.check_pkg_config(
                    source, f"-I{HERE / release}", "-MMD", "-MF", headers)
                self.assertIn(f"/{release}/ginac-denest/denest.h", headers.read_text())
                called |= set(run("nm", "-DCj", "--undefined-only", program).splitlines())
            # Demangled, because a constructor has two symbols.
            functions = run("c++filt", *(name for name in symbols_of(release)
                                         if name.startswith("_ZN")))
            self.assertEqual(set(functions.splitlines()) - called, set(), release)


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
        # Under a name that a test can take away.
        cls.flint = cls.folder / "libflint.so"
        cls.flint.symlink_to(cached("FLINT_LIBRARY"))
        cls.build = cls.build_project(
            "fetched", f"-DREPOSITORY={repository.as_uri()}", f"-Dginac_DIR={cls.folder}",
            f"-DFLINT_LIBRARY={cls.flint}",
            "-DCMAKE_BUILD_TYPE=None")  # No optimization, which is quickest.
        run(CMAKE, "--install", cls.build, "--prefix", cls.folder / "default")
        # These only link again.
        cls.build_project("fetched", "-DBUILD_SHARED_LIBS=ON")
        run(CMAKE, "--install", cls.build, "--prefix", cls.folder / "shared")
        cls.build_project("fetched", "-DBUILD_SHARED_LIBS=OFF", "-DGINAC_DENEST_INSTALL=ON")
        run(CMAKE, "--install", cls.build, "--prefix", prefix)

    def test_fetched(self):
        self.assertEqual(run(self.build / "calls"), "")

    def test_the_users_program_runs_once_installed(self):
        self.assertEqual(run(self.folder / "default/bin/calls"), "")
        self.assertEqual(list((self.folder / "default").rglob("*ginac-denest*")), [])

    def test_a_shared_library_is_installed_with_the_users_program(self):
        (library,) = (self.folder / "shared").rglob("libginac-denest.so.1")
        search = os.pathsep.join(filter(None, [str(library.parent), os.getenv("LD_LIBRARY_PATH")]))
        self.assertEqual(run(self.folder / "shared/bin/calls", LD_LIBRARY_PATH=search), "")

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
        # The user's project has another FLINT, to which nothing can link.
        other = self.folder / "other-flint.so"
        other.write_text("no library")
        self.check_find_package(f"-Dginac_DIR={self.folder}", f"-DFLINT_LIBRARY={other}")
        self.check_pkg_config("by_name.cpp")

    def test_the_archive_names_its_flint_if_that_is_gone(self):
        moved = self.flint.rename(self.folder / "moved")
        self.addCleanup(moved.rename, self.flint)
        message = r"built\s+with\s+" + re.escape(str(self.flint))
        with self.assertRaisesRegex(AssertionError, message):
            self.build_project("without-flint", f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_a_static_ginac_that_is_linked_first(self):
        archive = Path(run("pkg-config", "--variable=libdir", "ginac").strip(), "libginac.a")
        if not archive.exists():
            self.skipTest("GiNaC has no archive")
        self.check_pkg_config("builtin_reader.cpp",
                              before=["-Wl,--whole-archive", archive, "-Wl,--no-whole-archive"])


if __name__ == "__main__":
    unittest.main()
