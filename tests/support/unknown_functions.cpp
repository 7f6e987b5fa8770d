#include "support/unknown_functions.h"

namespace support {

using namespace GiNaC;

namespace {

const unsigned f_serial = function::register_new(function_options("unknown_f", 1));
const unsigned g_serial = function::register_new(function_options("unknown_g", 2));

}  // namespace

ex unknown_f(const ex& u) { return function(f_serial, u); }
ex unknown_g(const ex& u, const ex& v) { return function(g_serial, u, v); }

std::vector<exponential_term> meaning_of(const ex& call) {
  if (!is_a<function>(call)) return {};
  const unsigned serial = ex_to<function>(call).get_serial();
  std::vector<exponential_term> terms;
  if (serial == f_serial) {
    terms = {{2, {numeric(1, 3)}}, {-3, {numeric(-1, 5)}}};
  } else if (serial == g_serial) {
    terms = {{1, {numeric(1, 7), numeric(-1, 2)}}, {I - 2, {numeric(-1, 4), numeric(1, 11)}}};
  }
  if (!is_a<fderivative>(call)) return terms;
  for (exponential_term& t : terms) {
    for (const unsigned k : ex_to<fderivative>(call).derivatives()) t.coefficient *= t.rates[k];
  }
  return terms;
}

}  // namespace support
