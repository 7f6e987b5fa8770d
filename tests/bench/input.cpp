// SPDX-License-Identifier: GPL-2.0-or-later
#include "input.h"

#include <sstream>
#include <stdexcept>

namespace bench {
using namespace GiNaC;
namespace {

unsigned read_count(std::istream& text) {
  int count = 0;
  if (!(text >> count) || count < 1) throw std::invalid_argument("expected a positive count");
  return count;
}

ex read_matrix(std::istream& text, parser& parse) {
  const unsigned columns = read_count(text);
  lst entries;
  for (std::string entry; std::getline(text, entry, ';');) entries.append(parse(entry));
  if (entries.nops() == 0 || entries.nops() % columns != 0) {
    throw std::invalid_argument("the entries do not fill the matrix");
  }
  return matrix(entries.nops() / columns, columns, entries);
}

ex read_shared(std::istream& text, parser& parse) {
  const unsigned levels = read_count(text);
  std::string start;
  std::getline(text, start);
  ex e = parse(start);
  for (unsigned level = 0; level < levels; ++level) e = 2 * sqrt(e + 1) + 3 * sqrt(e + 2);
  return e;
}

}  // namespace

ex read_input(const std::string& line, parser& parse) {
  std::istringstream text(line);
  std::string keyword;
  text >> keyword;
  if (keyword == "matrix") return read_matrix(text, parse);
  if (keyword == "shared") return read_shared(text, parse);
  if (keyword == "diff") return parse(line.substr(keyword.size())).diff(ex_to<symbol>(parse("x")));
  return parse(line);
}

}  // namespace bench
