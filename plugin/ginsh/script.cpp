#include "ginsh/script.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "ginsh/encoding.h"
#include "ginsh/notation.h"

namespace surd::ginsh {
namespace {

/// After an exception ginsh parses what is left of the piece. That must not assign or make a call.
bool starts_piece(std::string_view code, std::size_t at) {
  constexpr std::string_view before_comparing_equals = "<>!=";
  if (code[at - 1] == ';' || code[at - 1] == ':') return true;
  if (code[at] != '=') return code[at] == ';' || code[at] == ':' || code[at] == ')';
  return before_comparing_equals.find(code[at - 1]) == std::string_view::npos &&
         !code.substr(at).starts_with("==");
}

void add_statements(std::string_view code, const std::string& place, script& pieces) {
  while (!code.empty()) {
    std::size_t length = 1;
    while (length < code.size() && !starts_piece(code, length)) ++length;
    const std::string_view text = code.substr(0, length);
    if (text.find_first_not_of(' ') != std::string_view::npos) {
      pieces.push_back({std::string(" ").append(text), place});
    }
    code.remove_prefix(length);
  }
}

/// Comments, shell commands and continued lines are ginsh's.
void add_line(std::u32string_view line, const std::string& place, script& pieces) {
  if (line.starts_with(U'\uFEFF')) line.remove_prefix(1);  // Where two files were joined.
  if (line.starts_with('#')) return;
  if (line.starts_with('!')) {
    if (line.find(U'\0') != std::u32string_view::npos) {
      throw std::invalid_argument("a shell command cannot hold a zero byte");
    }
    pieces.push_back({to_utf8(line), place});
    return;
  }
  if (line.ends_with('\\')) line.remove_suffix(1);
  add_statements(to_ginsh_syntax(line.substr(0, line.find(U"//"))), place, pieces);
}

std::string take_field(std::string_view& packed) {
  std::string field(packed.substr(0, packed.find('\0')));
  packed.remove_prefix(std::min(field.size() + 1, packed.size()));
  return field;
}

}  // namespace

script read_script(std::string_view bytes, const std::string& name) {
  script pieces;
  std::size_t number = 0;
  for (const std::u32string& line : decode_lines(bytes)) {
    try {
      add_line(line, name + ':' + std::to_string(++number), pieces);
    } catch (const std::invalid_argument& error) {
      throw script_error(number, error.what());
    }
  }
  return pieces;
}

void finish_last_statement(script& pieces) {
  const auto last = std::find_if(pieces.rbegin(), pieces.rend(),
                                 [](const piece& p) { return !p.is_shell_command(); });
  if (last != pieces.rend() && !last->ends_statement()) pieces.push_back({" ;", last->place});
}

std::string pack(const script& pieces) {
  std::string packed;
  for (const piece& p : pieces) packed += p.text + '\0' + p.place + '\0';
  return packed;
}

script unpack(std::string_view packed) {
  script pieces;
  while (!packed.empty()) pieces.push_back({take_field(packed), take_field(packed)});
  return pieces;
}

std::string read_to_end(int descriptor, const std::string& name) {
  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (const ssize_t count = read(descriptor, block.data(), block.size())) {
    if (count > 0) {
      bytes.append(block.data(), count);
    } else if (errno != EINTR) {
      throw std::system_error(errno, std::generic_category(), "cannot read " + name);
    }
  }
  return bytes;
}

void put_on_standard_input(std::string_view bytes) {
  // A limit on the size of files covers this one, and would end us without a word.
  const auto disposition = std::signal(SIGXFSZ, SIG_IGN);
  const int file = memfd_create("ginsh-denest", 0);
  if (file >= 0) errno = EFBIG;  // A short write sets none.
  if (file < 0 || pwrite(file, bytes.data(), bytes.size(), 0) != std::ssize(bytes) ||
      dup2(file, STDIN_FILENO) < 0) {
    throw std::system_error(errno, std::generic_category(), "cannot hand the script to ginsh");
  }
  std::signal(SIGXFSZ, disposition);
  if (file != STDIN_FILENO) close(file);
}

}  // namespace surd::ginsh
