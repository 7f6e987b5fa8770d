#include "support/planting.h"

#include "support/evaluator.h"

namespace support {

using namespace GiNaC;

ex combination(random_source& random, const exvector& radicals) {
  ex sum = random.nonzero(9);
  for (const ex& radical : radicals) sum += random.nonzero(5) * radical;
  return sum;
}

ex magnitude(const ex& e) { return classify(e) == value_kind::negative ? -e : e; }

ex multiplied_out(const ex& a, const ex& b) {
  if (!is_a<add>(a)) return is_a<add>(b) ? multiplied_out(b, a) : a * b;
  ex sum;
  for (const ex& term : a) sum += multiplied_out(term, b);
  return sum;
}

ex power_multiplied_out(const ex& base, int exponent) {
  return exponent == 1 ? base : multiplied_out(base, power_multiplied_out(base, exponent - 1));
}

}  // namespace support
