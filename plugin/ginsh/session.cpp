#include "ginsh/session.h"

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <utility>

namespace surd::ginsh {
namespace {

/// Wherever this stands, ginsh drops what it has parsed and starts afresh.
constexpr const char* certain_syntax_error = " @;";

std::string explained(const std::string& message) {
  if (!message.starts_with("memory exhausted")) return message;
  return "the expression is nested too deeply for ginsh's parser; build it in steps, with "
         "assignments";
}

}  // namespace

session::session() { std::cerr.rdbuf(this); }

session& session::current() {
  static auto* const only = new session;
  return *only;
}

std::optional<std::string> session::next() {
  if (state_ == state::failed) {
    drop_rest_of_statement();
    state_ = state::recovering;
    return certain_syntax_error;
  }
  state_ = state::running;
  if (waiting_.empty()) return std::nullopt;
  last_ = std::move(waiting_.front());
  waiting_.pop_front();
  return last_.text;
}

void session::abandon_statement() {
  last_.text = " ;";
  state_ = state::failed;
}

void session::drop_rest_of_statement() {
  for (bool ended = last_.ends_statement(); !ended && !waiting_.empty(); waiting_.pop_front()) {
    ended = waiting_.front().ends_statement();
  }
}

void session::run_as_script() {
  is_script_ = true;
  std::atexit(set_exit_status);
}

void session::set_exit_status() {
  if (!std::cout.flush() || std::fflush(stdout) != 0) {
    std::fputs("ginsh-denest: cannot write to standard output\n", stderr);
    std::_Exit(1);
  }
  if (current().any_error_) std::_Exit(1);
}

void session::say(const std::string& message) const {
  const std::string line = (is_script_ && is_feeding() ? last_.place + ": " : "") + message + '\n';
  std::fputs(line.c_str(), stderr);
}

std::streamsize session::xsputn(const char* text, std::streamsize length) {
  message_.append(text, length);
  return length;
}

// ginsh ends each message with std::endl, which arrives here and not in xsputn.
session::int_type session::overflow(int_type c) {
  if (c != '\n') {
    message_ += traits_type::to_char_type(c);
    return traits_type::not_eof(c);
  }
  // Later messages about the same statement are only about its remains.
  if (state_ == state::running) {
    say(explained(message_));
    if (is_feeding()) state_ = state::failed;
    any_error_ = true;
  }
  message_.clear();
  return c;
}

}  // namespace surd::ginsh
