// Stands in for ginsh, and reads with the call that READ_WITH names.
//
// It prints each statement without its spaces. Like ginsh, it reports `bad()` at once and parses
// what follows as a new statement, skips from `@` to the next `;`, and runs lines that start with
// !.
#include <sys/uio.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>
#include <string>

#ifdef __GLIBC__
extern "C" size_t __fread_chk(void*, size_t, size_t, size_t, FILE*);
extern "C" size_t __fread_unlocked_chk(void*, size_t, size_t, size_t, FILE*);
#endif

namespace {

std::array<char, 8192> block;
char* const start = block.data();
constexpr std::size_t room = block.size();

std::string filled(std::size_t count) { return {start, count}; }
std::string one(int c) { return c == EOF ? "" : std::string(1, static_cast<char>(c)); }

std::string with_getline() {
  static char* line = nullptr;
  static std::size_t capacity = 0;
  return getline(&line, &capacity, stdin) < 0 ? "" : line;
}

std::string with_readv() {
  const iovec whole{start, room};
  return filled(readv(STDIN_FILENO, &whole, 1));
}

std::string with_own_stream() {
  static FILE* const stream = fdopen(dup(STDIN_FILENO), "r");
  return one(getc(stream));
}

/// Each gives the next part of the input, or nothing at its end.
const std::map<std::string, std::function<std::string()>> readers{
    {"fread", [] { return filled(fread(start, 1, room, stdin)); }},
    {"fread_unlocked", [] { return filled(fread_unlocked(start, 1, room, stdin)); }},
#ifdef __GLIBC__
    {"__fread_chk", [] { return filled(__fread_chk(start, room, 1, room, stdin)); }},
    {"__fread_unlocked_chk",
     [] { return filled(__fread_unlocked_chk(start, room, 1, room, stdin)); }},
#endif
    {"getc", [] { return one(getc(stdin)); }},
    {"getc_unlocked", [] { return one(getc_unlocked(stdin)); }},
    {"getchar", [] { return one(getchar()); }},
    {"fgets", [] { return fgets(start, room, stdin) != nullptr ? start : ""; }},
    {"getline", with_getline},
    {"fscanf", [] { return filled(fscanf(stdin, "%c", start) == 1 ? 1 : 0); }},
    {"read", [] { return filled(read(fileno(stdin), start, room)); }},
    {"readv", with_readv},
    {"fdopen", with_own_stream},
    {"cin", [] { return one(std::cin.get()); }},
};

void parse(char c) {
  static std::string statement;
  if (c == ' ' || c == '\n') return;
  statement += c;
  if (statement.ends_with("bad()")) {
    std::cerr << "bad call" << std::endl;
  } else if (c != ';' && c != ':') {
    return;
  } else if (statement.find('@') != std::string::npos) {
    std::cerr << "syntax error" << std::endl;
  } else if (c == ';') {
    std::cout << statement << std::endl;
  }
  statement.clear();
}

}  // namespace

int main() {
  const auto& next_part = readers.at(std::getenv("READ_WITH"));
  std::string line;
  for (std::string part = next_part(); !part.empty(); part = next_part()) {
    for (const char c : part) {
      line += c;
      if (c != '\n') continue;
      if (!line.starts_with('!')) {
        for (const char in_line : line) parse(in_line);
      } else if (std::system(line.c_str() + 1) != 0) {
        return 3;
      }
      line.clear();
    }
  }
}
