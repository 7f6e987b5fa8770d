#include "support/parse.h"

#include <stdexcept>

namespace support {

using namespace GiNaC;

const symtab& known_symbols() {
  static const symtab table = [] {
    symtab made;
    for (const char* name : {"x", "y", "z"}) made[name] = symbol(name);
    for (const char* name : {"r", "s", "t"}) made[name] = realsymbol(name);
    for (const char* name : {"m", "p", "q"}) made[name] = possymbol(name);
    return made;
  }();
  return table;
}

ex parse(const std::string& text) {
  char previous = '(';
  for (const char letter : text) {
    if (letter == '-' && std::string("+-*/^").find(previous) != std::string::npos) {
      throw std::invalid_argument("a minus after an operator needs parentheses: " + text);
    }
    if (letter != ' ') previous = letter;
  }
  return parser(known_symbols(), /*strict_=*/true)(text);
}

ex sum_of_surds(int count) {
  exvector terms;
  for (numeric n = 2; std::ssize(terms) < count; ++n) {
    if (n.is_prime()) terms.push_back(root(n));
  }
  return add(terms);
}

}  // namespace support
