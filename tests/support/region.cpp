#include "support/region.h"

#include <algorithm>

#include "support/parse.h"
#include "support/random.h"

namespace support {

using namespace GiNaC;

namespace {

constexpr std::size_t point_count = 12;

numeric real_number(random_source& random) {
  const numeric fraction(random.nonzero(10006), 10007);
  return fraction * random.pick({1, 3, 3, 12, 100});
}

bool holds(const ex& inequality, const point& at) {
  const bool less = inequality.info(info_flags::relation_less) ||
                    inequality.info(info_flags::relation_less_or_equal);
  return classify(inequality.lhs() - inequality.rhs(), at) ==
         (less ? value_kind::negative : value_kind::positive);
}

}  // namespace

region where(const lst& inequalities) {
  region d{radical_options().assume(inequalities), {}};
  random_source random(1);
  while (d.points.size() < point_count) {
    point at;
    for (const auto& [name, x] : known_symbols()) {
      at[name] = real_number(random);
      if (x.info(info_flags::positive)) at[name] = abs(at[name]);
      if (!x.info(info_flags::real) && !inequalities.has(x) && d.points.size() % 2 == 1) {
        at[name] += I * real_number(random);
      }
    }
    if (std::ranges::all_of(inequalities, [&](const ex& i) { return holds(i, at); })) {
      d.points.push_back(at);
    }
  }
  return d;
}

const region& anywhere() {
  static const region everything = where({});
  return everything;
}

}  // namespace support
