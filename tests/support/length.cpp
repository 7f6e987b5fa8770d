#include "support/length.h"

#include <algorithm>
#include <map>

#include "support/shape.h"

namespace support {

using namespace GiNaC;

namespace {

bool is_sign(const ex& e) { return e.is_equal(1) || e.is_equal(-1); }

double leaves_of_number(const numeric& z) {
  if (z.is_real() || !z.is_crational()) return 1;
  return (z.real().is_zero() ? 1 : 2) + (is_sign(z.imag()) ? 0 : 1);
}

/// Its leaves, and the bits of its numbers.
double weight_of(const ex& e) {
  if (!is_a<numeric>(e)) {
    double total = 1;
    for (const ex& operand : e) total += weight_of(operand);
    return total;
  }
  const numeric& z = ex_to<numeric>(e);
  if (!z.is_crational()) return 1;
  if (!z.is_real()) return weight_of(z.real()) + weight_of(z.imag());
  return abs(z.numer()).int_length() + z.denom().int_length();
}

struct radicand_weights {
  double total = 0;
  double heaviest = 0;
};
using weights = std::map<int, radicand_weights>;

/// For each depth, the weights of the radicands of that depth. The total counts their indices too,
/// and there a negative number weighs more than its size.
void weigh_radicands(const ex& e, weights& found) {
  for (const ex& operand : e) weigh_radicands(operand, found);
  if (!is_root(e)) return;
  radicand_weights& w = found[depth_of(e)];
  w.heaviest = std::max(w.heaviest, weight_of(e.op(0)));
  w.total += weight_of(e.op(0)) + weight_of(e.op(1).denom()) +
             (is_a<numeric>(e.op(0)) && e.op(0).info(info_flags::negative) ? 1 : 0);
}

/// At some depth. 2*sqrt(2) has a smaller radicand than sqrt(8), although it lengthens a root that
/// it stands under.
bool has_smaller_radicands(const ex& result, const ex& input) {
  weights before;
  weights after;
  weigh_radicands(input, before);
  weigh_radicands(result, after);
  return std::ranges::any_of(before, [&](const auto& w) {
    return after[w.first].total < w.second.total || after[w.first].heaviest < w.second.heaviest;
  });
}

/// Each root counts once for every layer under it.
int nested_roots(const ex& e) {
  int total = is_root(e) ? depth_of(e.op(0)) : 0;
  for (const ex& operand : e) total += nested_roots(operand);
  return total;
}

}  // namespace

double leaves_of(const ex& e) {
  if (is_a<numeric>(e)) return leaves_of_number(ex_to<numeric>(e));
  const bool has_signs = is_a<mul>(e) || is_a<power>(e);
  double total = is_a<function>(e) || e.nops() == 0 ? 1 : 0;
  for (const ex& operand : e) total += has_signs && is_sign(operand) ? 0 : leaves_of(operand);
  return total;
}

bool is_no_longer(const ex& result, const ex& input) {
  return depth_of(result) < depth_of(input) || leaves_of(result) <= leaves_of(input) ||
         nested_roots(result) < nested_roots(input) || has_smaller_radicands(result, input);
}

}  // namespace support
