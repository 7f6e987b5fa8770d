// libFuzzer target: any bytes are refused with a line, or become pieces that ginsh can read.
#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "ginsh/encoding.h"
#include "ginsh/statement.h"

namespace {

using namespace surd::ginsh;

void require(bool holds) {
  if (!holds) std::abort();
}

void check_piece(const piece& p) {
  require(p.text.find_first_of("\r\n") == std::string::npos);
  if (p.is_shell_command()) return;
  require(p.text.starts_with(' '));
  require(std::all_of(p.text.begin(), p.text.end(), [](char c) { return c >= ' ' && c <= '~'; }));
  require(p.ends_statement() || p.text.find_first_of(";:") == std::string::npos);
  require(p.text.find("//") == std::string::npos);
}

/// The same text saved again as UTF-8 with CRLF must read the same.
void check_saved_again(std::string_view bytes, const script& pieces) {
  std::string saved = "\uFEFF";
  for (const std::u32string& line : decode_lines(bytes)) saved += to_utf8(line) + "\r\n";
  require(read_script(saved, "input") == pieces);
}

std::string characters_of(const script& pieces) {
  std::string text;
  for (const piece& p : pieces) text += p.text;
  std::erase_if(text, [](char c) { return c == ' ' || c == ';'; });
  return text;
}

/// Gathering statements may cut pieces and add semicolons, and nothing else.
void check_statements(const script& pieces) {
  std::deque<statement> statements;
  append_statements(statements, pieces);
  script gathered;
  for (const statement& s : statements) {
    require(s.is_complete());
    gathered.insert(gathered.end(), s.pieces.begin(), s.pieces.end());
  }
  std::for_each(gathered.begin(), gathered.end(), check_piece);
  require(characters_of(gathered) == characters_of(pieces));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  script pieces;
  try {
    pieces = read_script(bytes, "input");
  } catch (const script_error& error) {
    require(error.line >= 1 && error.line <= size + 1);
    return 0;
  }
  check_saved_again(bytes, pieces);
  finish_last_statement(pieces);
  std::for_each(pieces.begin(), pieces.end(), check_piece);
  check_statements(pieces);
  require(unpack(pack(pieces)) == pieces);
  return 0;
}
