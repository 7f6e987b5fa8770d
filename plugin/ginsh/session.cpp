#include "ginsh/session.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>

#include "ginsh/answer_words.h"

namespace surd::ginsh {
namespace {

/// Wherever this stands, ginsh drops what it has parsed and starts afresh. Without the ^ it would
/// first finish what it can, and a=1 would assign.
constexpr const char* certain_syntax_error = " ^@;";

bool may_need_answer_words(const statement& s) {
  return !s.is_complete() ||
         std::ranges::any_of(s.pieces, [](const piece& p) { return needs_answer_words(p.text); });
}

}  // namespace

session::session() { std::cerr.rdbuf(this); }

session& session::current() {
  static auto* const only = new session;
  return *only;
}

std::optional<std::string> session::next() {
  if (state_ == state::failed) {
    pop_statement();
    return restart();
  }
  state_ = state::running;
  if (!waiting_.empty() && given_ == waiting_.front().pieces.size()) {
    if (!waiting_.front().is_complete()) return std::nullopt;
    pop_statement();
  }
  if (waiting_.empty()) return std::nullopt;

  const statement& first = waiting_.front();
  place_ = first.pieces[given_].place;
  if (first.is_too_deep()) {
    fail(
        "the expression is nested too deeply for ginsh's parser; build it in steps, with "
        "assignments");
    return next();
  }
  // As late as can be: naming a symbol makes it, and real_symbols affects only those made later.
  if (!shares_answer_words_ && given_ == 0 && may_need_answer_words(first)) {
    shares_answer_words_ = true;
    return restart(call_sharing_answer_words());
  }
  return first.pieces[given_++].text;
}

void session::pop_statement() {
  if (!waiting_.empty()) waiting_.pop_front();
  given_ = 0;
}

std::string session::restart(const std::string& call) {
  state_ = state::recovering;
  return call + certain_syntax_error;
}

void session::fail(const std::string& message) {
  say(message);
  if (is_feeding()) state_ = state::failed;
  any_error_ = true;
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
  const std::string line = (is_script_ && is_feeding() ? place_ + ": " : "") + message + '\n';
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
  if (state_ == state::running) fail(message_);
  message_.clear();
  return c;
}

}  // namespace surd::ginsh
