// Feeds ginsh piece by piece and watches what it says in return.
//
// ginsh reports an error on std::cerr and then parses the rest of the failed statement as if it
// were a new one, so that f(bad)+5; prints 5. Knowing which piece it was given last lets us name
// the line, abandon that statement and fail at exit.
#pragma once

#include <deque>
#include <optional>
#include <streambuf>
#include <string>

#include "ginsh/statement.h"

namespace surd::ginsh {

class session : private std::streambuf {
 public:
  /// The one session of this process. Takes over std::cerr, and is never destroyed.
  static session& current();

  void add(const script& pieces) { append_statements(waiting_, pieces); }
  /// The next line for ginsh, without its newline, if any is waiting.
  std::optional<std::string> next();
  /// Has ginsh forget a statement that it has read in part.
  void abandon_statement() { state_ = state::failed; }

  /// From now on messages name their place, and an error makes the exit status 1.
  void run_as_script();
  bool is_script() const { return is_script_; }

  /// Prints a line on standard error that does not count as an error.
  void say(const std::string& message) const;

 private:
  enum class state { running, failed, recovering };

  session();
  std::streamsize xsputn(const char* text, std::streamsize length) override;
  int_type overflow(int_type c) override;
  /// False if ginsh reads a script's plain text, and we cannot know where it is.
  bool is_feeding() const { return !place_.empty(); }
  void fail(const std::string& message);
  void pop_statement();
  /// A line that has ginsh evaluate `call`, if any, and then start afresh without a word.
  std::string restart(const std::string& call = "");
  static void set_exit_status();

  std::deque<statement> waiting_;
  std::size_t given_ = 0;  ///< How many pieces of the first statement ginsh has.
  std::string place_;      ///< That of the last one.
  std::string message_;
  state state_ = state::running;
  bool is_script_ = false;
  bool any_error_ = false;
  bool shares_answer_words_ = false;
};

}  // namespace surd::ginsh
