// The two functions of readline through which ginsh gets its input at a terminal, replaced so that
// the input comes from the session.
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>

#include "ginsh/encoding.h"
#include "ginsh/interrupt.h"
#include "ginsh/original.h"
#include "ginsh/session.h"

// Weak, because ginsh brings readline along, or was built without it and never calls our hook.
extern "C" {
[[gnu::weak]] extern int (*rl_getc_function)(FILE*);
[[gnu::weak]] int rl_getc(FILE* stream);
[[gnu::weak]] void rl_check_signals();
}

namespace surd::ginsh {
namespace {

/// After Ctrl-C the input seems to end, which takes readline out of a search or a question too.
int read_key(FILE* stream) {
  pollfd input{fileno(stream), POLLIN, 0};
  do {
    rl_check_signals();
    if (interrupt_scope::flag != 0) return EOF;
  } while (poll(&input, 1, -1) < 0 && errno == EINTR);
  return rl_getc(stream);
}

/// Gives the session what the user types next. False at the end of input.
bool ask_user(const char* prompt, session& to) {
  const interrupt_scope scope;
  if (rl_check_signals != nullptr) rl_getc_function = read_key;
  const std::unique_ptr<char, void (*)(void*)> line(
      original<char*(const char*)>("readline")(prompt), std::free);
  if (interrupt_scope::flag != 0) {
    if (!line) std::fputc('\n', stdout);
    to.abandon_statement();
    return true;
  }
  if (!line) return false;
  if (*line != '\0') original<void(const char*)>("add_history")(line.get());
  try {
    to.add(read_script(line.get(), "terminal"));
  } catch (const script_error& error) {
    to.say(error.what());
    to.abandon_statement();
  }
  return true;
}

}  // namespace
}  // namespace surd::ginsh

extern "C" {

char* readline(const char* prompt) {
  using namespace surd::ginsh;
  session& current = session::current();
  do {
    if (const std::optional<std::string> line = current.next()) return strdup(line->c_str());
  } while (ask_user(prompt, current));
  return nullptr;
}

// ginsh would record each piece. The history already has the line as it was typed.
void add_history(const char* /*piece*/) {}
}
