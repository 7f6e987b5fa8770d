// The three library functions through which ginsh gets its input, replaced so that the input comes
// from the session: fread for a script, readline and add_history at a terminal.
#include <dlfcn.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>

#include "ginsh/encoding.h"
#include "ginsh/ginsh_host.h"
#include "ginsh/interrupt.h"
#include "ginsh/session.h"

// Weak, because ginsh brings readline along, or was built without it and never calls our hook.
extern "C" {
[[gnu::weak]] extern int (*rl_getc_function)(FILE*);
[[gnu::weak]] int rl_getc(FILE* stream);
[[gnu::weak]] void rl_check_signals();
}

namespace surd::ginsh {
namespace {

template <class function>
function* original(const char* name) {
  return reinterpret_cast<function*>(dlsym(RTLD_NEXT, name));
}

/// Takes what the launcher left in the environment, so that `!command` does not inherit it.
bool take_over_from_launcher() {
  if (const char* const users = std::getenv(preload_variable)) {
    *users != '\0' ? setenv("LD_PRELOAD", users, 1) : unsetenv("LD_PRELOAD");
    unsetenv(preload_variable);
  }
  const bool has_script = std::getenv(script_variable) != nullptr;
  unsetenv(script_variable);
  return has_script;
}

const bool has_script = take_over_from_launcher();

session& started_session() {
  static session& started = []() -> session& {
    session& fresh = session::current();
    fresh.add(share_answer_symbols());
    if (has_script) {
      fresh.run_as_script();
      fresh.add(unpack(read_to_end(STDIN_FILENO, "the script")));
    }
    return fresh;
  }();
  return started;
}

/// Never more than one line, so that ginsh acts on it before it asks for the next.
std::size_t read_script_line(char* buffer, std::size_t capacity) {
  static std::string line;
  static std::size_t given = 0;
  if (given == line.size()) {
    const std::optional<std::string> next = started_session().next();
    if (!next) return 0;
    line = *next + '\n';
    given = 0;
  }
  const std::size_t count = line.copy(buffer, capacity, given);
  given += count;
  return count;
}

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

size_t fread(void* buffer, size_t size, size_t count, FILE* stream) {
  using namespace surd::ginsh;
  if (has_script && stream == stdin && size == 1) {
    return read_script_line(static_cast<char*>(buffer), count);
  }
  static auto* const next = original<size_t(void*, size_t, size_t, FILE*)>("fread");
  return next(buffer, size, count, stream);
}

char* readline(const char* prompt) {
  using namespace surd::ginsh;
  session& current = started_session();
  do {
    if (const std::optional<std::string> line = current.next()) return strdup(line->c_str());
  } while (ask_user(prompt, current));
  return nullptr;
}

// ginsh would record each piece. The history already has the line as it was typed.
void add_history(const char* /*piece*/) {}
}
