#include "ginsh/statement.h"

namespace surd::ginsh {
namespace {

statement& open_statement(std::deque<statement>& statements) {
  if (statements.empty() || statements.back().is_complete()) statements.emplace_back();
  return statements.back();
}

}  // namespace

void append_statements(std::deque<statement>& statements, const script& pieces) {
  for (const piece& p : pieces) {
    if (p.is_shell_command() || p.ends_statement()) {
      open_statement(statements).pieces.push_back(p);
      continue;
    }
    for (std::string_view rest = p.text; rest.find_first_not_of(' ') != std::string_view::npos;) {
      statement& open = open_statement(statements);
      const std::size_t length = open.stack.read(rest);
      const char* const indent = rest.starts_with(' ') ? "" : " ";
      open.pieces.push_back({std::string(indent).append(rest.substr(0, length)), p.place});
      if (open.stack.has_whole_command()) open.pieces.push_back({" ;", p.place});
      rest.remove_prefix(length);
    }
  }
}

}  // namespace surd::ginsh
