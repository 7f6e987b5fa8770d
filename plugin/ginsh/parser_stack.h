// Follows ginsh's parser through one statement, to learn where it ends and whether it fits on the
// parser's stack. That stack cannot grow, and ginsh exits when it is full.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace surd::ginsh {

class parser_stack {
 public:
  /// Reads `text`, but not past the end of a command. Returns the number of characters read.
  std::size_t read(std::string_view text);

  /// Whether a statement that needs no semicolon has ended: time(x), ?sqrt or real_symbols.
  bool has_whole_command() const { return form_ == form::whole_command; }
  bool overflows() const { return overflows_; }
  /// Whether no token could be shifted after the present operand.
  bool is_full() const;

 private:
  enum class form { empty, expression, time, help, whole_command };
  enum class precedence { bracket, comma, assignment, equality, order, sum, product, sign, power };

  /// An operator or a bracket that awaits an operand, and the symbols on the stack up to it.
  struct pending {
    precedence binding;
    std::size_t height;
  };

  void read_token(std::string_view token);
  void read_infix(precedence binding);
  void read_closing_bracket();
  void shift(precedence binding, std::size_t symbols);
  void reduce(precedence weakest);
  void need_room(std::size_t symbols);
  std::size_t height() const { return pending_.empty() ? 0 : pending_.back().height; }

  std::vector<pending> pending_;
  form form_ = form::empty;
  bool after_operand_ = false;
  bool overflows_ = false;
};

}  // namespace surd::ginsh
