// Makes the script ginsh's standard input, whichever call it reads with.
//
// Descriptor 0 holds the script as plain text, so that any reader runs it. To name the line of an
// error and abandon its statement, the session must also choose each line after ginsh has acted on
// the one before. So stdin becomes a stream that asks the session, and the calls that would read a
// whole block ahead stop at the end of a line.
#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <optional>
#include <string>

#include "ginsh/answer_words.h"
#include "ginsh/original.h"
#include "ginsh/session.h"

namespace surd::ginsh {
namespace {

/// Null unless there is a script.
FILE* script_stream = nullptr;
/// The descriptor of the standard input that the launcher was given.
int users_input = -1;

/// Never more than one line, so that stdio asks again only when ginsh wants the next.
ssize_t refill(void* /*cookie*/, char* buffer, std::size_t capacity) {
  static std::string& line = *new std::string;
  static std::size_t given = 0;
  if (given == line.size()) {
    const std::optional<std::string> next = session::current().next();
    if (!next) return 0;
    line = *next + '\n';
    given = 0;
  }
  const std::size_t count = line.copy(buffer, capacity, given);
  given += count;
  return static_cast<ssize_t>(count);
}

std::size_t read_line(void* buffer, std::size_t capacity) {
  std::size_t count = 0;
  for (int c = 0; count < capacity && c != '\n' && (c = std::getc(script_stream)) != EOF;) {
    static_cast<char*>(buffer)[count++] = static_cast<char>(c);
  }
  return count;
}

/// An item of several bytes cannot be cut short.
bool reads_script(FILE* stream, std::size_t item_size) {
  return stream == script_stream && item_size == 1;
}

void start(const script& pieces) {
  std::string text = call_sharing_answer_words() + ":\n";
  for (const piece& p : pieces) text += p.text + '\n';
  put_on_standard_input(text);

  session::current().run_as_script();
  session::current().add(pieces);
  script_stream = fopencookie(nullptr, "r", {refill, nullptr, nullptr, nullptr});
  if (script_stream == nullptr) throw std::bad_alloc();
#ifdef __GLIBC__                          // Elsewhere stdin is a constant.
  script_stream->_fileno = STDIN_FILENO;  // For read(fileno(stdin), ...).
  stdin = script_stream;
#endif
}

/// Runs before ginsh's main. Takes what the launcher left in the environment, so that `!command`
/// does not inherit it, and tells whether there is a script.
bool take_over_from_launcher() noexcept {
  if (const char* const users = std::getenv(preload_variable)) {
    *users != '\0' ? setenv("LD_PRELOAD", users, 1) : unsetenv("LD_PRELOAD");
    unsetenv(preload_variable);
  }
  const char* const descriptor = std::getenv(script_variable);
  if (descriptor == nullptr) return false;
  users_input = std::atoi(descriptor);
  fcntl(users_input, F_SETFD, FD_CLOEXEC);
  unsetenv(script_variable);
  try {
    start(unpack(read_to_end(STDIN_FILENO, "the script")));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ginsh-denest: %s\n", error.what());
    std::_Exit(1);
  }
  return true;
}

const bool has_script = take_over_from_launcher();

}  // namespace
}  // namespace surd::ginsh

extern "C" {

using surd::ginsh::original;
using surd::ginsh::read_line;
using surd::ginsh::reads_script;

// `!command` reads the user's input, and not the script. Only for so long is that descriptor 0,
// since ginsh would prompt if it found a terminal there.
int system(const char* command) {
  static auto* const next = original<int(const char*)>("system");
  if (!surd::ginsh::has_script) return next(command);
  const int script_text = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  dup2(surd::ginsh::users_input, STDIN_FILENO);
  const int status = next(command);
  dup2(script_text, STDIN_FILENO);
  close(script_text);
  return status;
}

ssize_t read(int descriptor, void* buffer, size_t count) {
  if (surd::ginsh::has_script && descriptor == STDIN_FILENO) {
    return static_cast<ssize_t>(read_line(buffer, count));
  }
  static auto* const next = original<ssize_t(int, void*, size_t)>("read");
  return next(descriptor, buffer, count);
}

size_t fread(void* buffer, size_t size, size_t count, FILE* stream) {
  if (reads_script(stream, size)) return read_line(buffer, count);
  static auto* const next = original<size_t(void*, size_t, size_t, FILE*)>("fread");
  return next(buffer, size, count, stream);
}

size_t fread_unlocked(void* buffer, size_t size, size_t count, FILE* stream) {
  return fread(buffer, size, count, stream);
}

// What _FORTIFY_SOURCE makes of the last two.

size_t __fread_chk(void* buffer, size_t room, size_t size, size_t count, FILE* stream) {
  if (reads_script(stream, size) && count <= room) return read_line(buffer, count);
  static auto* const next = original<decltype(__fread_chk)>("__fread_chk");
  return next(buffer, room, size, count, stream);
}

size_t __fread_unlocked_chk(void* buffer, size_t room, size_t size, size_t count, FILE* stream) {
  return __fread_chk(buffer, room, size, count, stream);
}
}
