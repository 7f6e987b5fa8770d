// ginsh-denest: reads the command line and the scripts, then becomes the system's ginsh with the
// plugin preloaded.
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <string>
#include <system_error>
#include <vector>

#include "ginsh/encoding.h"
#include "ginsh/script.h"

namespace surd::ginsh {
namespace {

constexpr const char* usage = R"(Usage: ginsh-denest [-e EXPR]... [FILE]...
Run ginsh with denest, radcan, rationalize and the other functions of ginac-denest.

  -e EXPR     evaluate EXPR; the last semicolon may be left out
  FILE        run a script; - is standard input
  --help      print this text
  --version   print the version

Expressions and files run in the order given, in one workspace. With neither, statements
come from standard input. The exit status is 1 after any error, and 2 for wrong usage.

  ginsh-denest -e 'denest(sqrt(5+2*sqrt(6)))'
  ginsh-denest -e 'denest_help()'
)";

struct usage_error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct source {
  bool is_file;
  std::string argument;
};

struct command_line {
  std::vector<source> sources;
  const char* answer = nullptr;  ///< What --help or --version prints.
};

[[noreturn]] void fail(const std::string& what) {
  throw std::system_error(errno, std::generic_category(), what);
}

command_line read_command_line(const std::vector<std::string>& arguments) {
  command_line result;
  bool options_ended = false;
  for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
    if (options_ended || *argument == "-" || !argument->starts_with('-')) {
      result.sources.push_back({true, *argument});
    } else if (*argument == "--") {
      options_ended = true;
    } else if (*argument == "--help") {
      result.answer = usage;
    } else if (*argument == "--version") {
      result.answer = "ginsh-denest " VERSION "\n";
    } else if (*argument != "-e") {
      throw usage_error("unknown option " + *argument);
    } else if (++argument == arguments.end()) {
      throw usage_error("-e needs an expression");
    } else {
      result.sources.push_back({false, *argument});
    }
  }
  return result;
}

std::string read_file(const std::string& path) {
  if (path == "-") return read_to_end(STDIN_FILENO, "standard input");
  const int descriptor = open(path.c_str(), O_RDONLY);
  if (descriptor < 0) fail("cannot open " + path);
  std::string bytes = read_to_end(descriptor, path);
  close(descriptor);
  return bytes;
}

script read_source(const source& from) {
  const std::string name = !from.is_file ? "-e" : from.argument == "-" ? "stdin" : from.argument;
  try {
    script pieces = read_script(from.is_file ? read_file(from.argument) : from.argument, name);
    finish_last_statement(pieces);
    return pieces;
  } catch (const script_error& error) {
    throw std::runtime_error(name + ':' + std::to_string(error.line) + ": " + error.what());
  }
}

int copy_of_standard_input() {
  if (fcntl(STDIN_FILENO, F_GETFD) < 0) open("/dev/null", O_RDONLY);  // Takes the closed 0.
  const int copy = fcntl(STDIN_FILENO, F_DUPFD, STDERR_FILENO + 1);
  if (copy < 0) fail("cannot keep standard input");
  return copy;
}

/// Reads every source first, so that nothing runs if one is unreadable.
void hand_over(const std::vector<source>& sources) {
  std::string packed;
  for (const source& from : sources) packed += pack(read_source(from));
  setenv(script_variable, std::to_string(copy_of_standard_input()).c_str(), 1);
  put_on_standard_input(packed);
}

std::string plugin_name() {
  const std::string path =
      (std::filesystem::read_symlink("/proc/self/exe").parent_path() / PLUGIN_PATH)
          .lexically_normal();
  // The loader only warns about a missing library, and ginsh would run without it.
  if (access(path.c_str(), R_OK) != 0) fail("cannot read the plugin " + path);
  // LD_PRELOAD has no way to quote these.
  if (path.find_first_of(" :$") == std::string::npos) return path;
  return "/proc/self/fd/" + std::to_string(open(path.c_str(), O_RDONLY));
}

void preload_plugin() {
  const char* const variable = std::getenv("LD_PRELOAD");
  const std::string users = variable != nullptr ? variable : "";
  setenv(preload_variable, users.c_str(), 1);
  setenv("LD_PRELOAD", (SANITIZER_RUNTIME ":" + plugin_name() + ':' + users).c_str(), 1);
}

[[noreturn]] void become_ginsh() {
  // The ginsh found at build time is the one known to use the plugin's GiNaC.
  execl(GINSH_PATH, "ginsh", nullptr);
  execlp("ginsh", "ginsh", nullptr);
  fail("cannot start ginsh (Debian: ginac-tools)");
}

void launch(const std::vector<std::string>& arguments) {
  command_line given = read_command_line(arguments);
  if (given.answer != nullptr) {
    std::cout << given.answer;
    return;
  }
  if (given.sources.empty() && isatty(STDIN_FILENO) == 0) given.sources.push_back({true, "-"});
  if (!given.sources.empty()) hand_over(given.sources);
  preload_plugin();
  become_ginsh();
}

}  // namespace
}  // namespace surd::ginsh

int main(int argc, char** argv) {
  try {
    surd::ginsh::launch({argv + 1, argv + argc});
    return 0;
  } catch (const surd::ginsh::usage_error& error) {
    std::cerr << "ginsh-denest: " << error.what() << "; try --help\n";
    return 2;
  } catch (const std::exception& error) {
    std::cerr << "ginsh-denest: " << error.what() << '\n';
    return 1;
  }
}
