#include "ginsh/parser_stack.h"

#include <algorithm>
#include <array>
#include <cctype>

namespace surd::ginsh {
namespace {

/// Bison's 200 entries, less one that it keeps free and two that lie below every statement.
constexpr std::size_t stack_capacity = 197;

constexpr std::array<std::string_view, 9> one_word_commands = {
    "complex_symbols", "exit",  "inventory", "look", "quit",
    "real_symbols",    "score", "warranty",  "xyzzy"};

bool is_one_of(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_in_operand(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || is_one_of(c, "_.#$%");
}

std::string_view first_token(std::string_view text) {
  const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : ' '; };
  if (is_one_of(at(0), "=!<>") && at(1) == '=') return text.substr(0, 2);
  if (!is_in_operand(at(0))) return text.substr(0, 1);
  const bool is_decimal = is_digit(at(0)) || at(0) == '.';
  const auto is_sign_of_exponent = [&](std::size_t i) {  // As in 1e-5.
    return is_decimal && is_one_of(at(i - 1), "elEL") && is_one_of(at(i), "+-") &&
           is_digit(at(i + 1));
  };
  std::size_t length = 1;
  while (is_in_operand(at(length)) || is_sign_of_exponent(length)) ++length;
  return text.substr(0, length);
}

}  // namespace

std::size_t parser_stack::read(std::string_view text) {
  std::size_t done = 0;
  while (done < text.size() && !has_whole_command()) {
    const std::string_view token = first_token(text.substr(done));
    if (token != " ") read_token(token);
    done += token.size();
  }
  return done;
}

bool parser_stack::is_full() const { return height() + 1 >= stack_capacity; }

void parser_stack::read_token(std::string_view token) {
  if (form_ == form::help ||
      (form_ == form::empty && std::ranges::count(one_word_commands, token) != 0)) {
    form_ = form::whole_command;
  } else if (form_ == form::empty) {
    form_ = token == "?" ? form::help : token == "time" ? form::time : form::expression;
  }

  if (is_one_of(token[0], "([{")) {
    // A function's name stays below its bracket, and so does the action that starts time's clock.
    const bool starts_clock = form_ == form::time && pending_.empty();
    shift(precedence::bracket, starts_clock ? 3 : after_operand_ ? 2 : 1);
  } else if (is_one_of(token[0], ")]}")) {
    read_closing_bracket();
  } else if (token == ",") {
    read_infix(precedence::comma);
  } else if (token == "=") {
    shift(precedence::assignment, 2);  // a+b=c is a+(b=c).
  } else if (token == "==" || token == "!=") {
    read_infix(precedence::equality);
  } else if (is_one_of(token[0], "<>")) {
    read_infix(precedence::order);
  } else if (is_one_of(token[0], "+-")) {
    after_operand_ ? read_infix(precedence::sum) : shift(precedence::sign, 1);
  } else if (is_one_of(token[0], "*/")) {
    read_infix(precedence::product);
  } else if (token == "^") {
    shift(precedence::power, 2);  // a^b^c is a^(b^c).
  } else {
    need_room(token == "'" ? 3 : token == "!" ? 2 : 1);
    after_operand_ = true;
  }
}

void parser_stack::read_infix(precedence binding) {
  reduce(binding);
  shift(binding, 2);
}

void parser_stack::read_closing_bracket() {
  reduce(precedence::comma);
  need_room(2);
  if (!pending_.empty()) pending_.pop_back();
  after_operand_ = true;
  if (form_ == form::time && pending_.empty()) form_ = form::whole_command;
}

void parser_stack::shift(precedence binding, std::size_t symbols) {
  pending_.push_back({binding, height() + symbols});
  after_operand_ = false;
  need_room(1);  // For the operand.
}

void parser_stack::reduce(precedence weakest) {
  while (!pending_.empty() && pending_.back().binding >= weakest) pending_.pop_back();
}

void parser_stack::need_room(std::size_t symbols) {
  if (height() + symbols > stack_capacity) overflows_ = true;
}

}  // namespace surd::ginsh
