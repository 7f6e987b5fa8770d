// The pieces of a script, gathered into statements, which run or fail as a whole.
#pragma once

#include <deque>

#include "ginsh/parser_stack.h"
#include "ginsh/script.h"

namespace surd::ginsh {

/// A shell command, or pieces up to a ; or :. At a terminal, its end may not have been typed yet.
struct statement {
  script pieces;
  parser_stack stack;

  bool is_complete() const {
    return pieces.front().is_shell_command() || pieces.back().ends_statement();
  }
  /// Abandoning an incomplete statement takes one more token.
  bool is_too_deep() const { return stack.overflows() || (!is_complete() && stack.is_full()); }
};

/// Continues the last statement if it is incomplete. Puts a ; after each command that ginsh ends
/// without one, such as time(x).
void append_statements(std::deque<statement>& statements, const script& pieces);

}  // namespace surd::ginsh
