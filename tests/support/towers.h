// Elements built directly, for the tests of the layers below GiNaC.
#pragma once

#include <vector>

#include "field/context.h"
#include "support/random.h"

namespace support {

struct tower_fixture {
  surd::budget limit{1e11};
  surd::context c{limit};
  random_source random{1};

  surd::element surd_of(const surd::integer& n, std::int64_t index) {
    return c.atoms.expand(pow(c.base.factor(n), {1, index}));
  }
  surd::element times(const surd::element& a, const surd::element& b) const {
    return c.atoms.multiply(a, b);
  }

  /// A product of one sum a + b*g + c*g^2 for each generator g, plus an integer.
  surd::element random_element(const std::vector<surd::element>& generators) {
    surd::element x = 1;
    for (const surd::element& g : generators) {
      const surd::element inner = g.scaled(random.between(0, 3)) + random.nonzero(5);
      x = times(x, times(inner, g) + random.between(20, 30));
    }
    return x + random.between(1, 9);
  }

  bool same_digits(const surd::element& a, const surd::element& b) {
    return (c.numbers.of(a, 512) - c.numbers.of(b, 512)).is_smaller_than_two_to_the(-200);
  }
};

}  // namespace support
