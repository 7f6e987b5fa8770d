// One formula for each inverse function.
#include "function/inverse.h"

#include "sign/sign.h"

namespace surd {

std::vector<log_term> as_logarithms(context& c, const identities& ring, transcendental f,
                                    const quotient& u) {
  const fraction half(1, 2);
  const auto plus = [&](const quotient& a, const quotient& b) {
    return ring.reduced(add(c.atoms, {a, b}));
  };
  const quotient one{1};
  const quotient v = is_angle(f) ? times_i(c.atoms, u) : u;
  if (f == transcendental::log) return {{ring.reduced(u)}};
  if (f == transcendental::acosh) {
    return {{plus(
        u, multiply(c.atoms, ring.power(plus(u, one), half), ring.power(plus(u, -one), half)))}};
  }
  if (f == transcendental::atan && signs_of(c, u).within(signs::real)) {
    // The argument of 1 + I*u. Its roots then have half the index.
    return {{plus(one, v), 1, arc::open(-half, half)}, {plus(one, power(c.atoms, u, 2)), -half}};
  }
  if (f == transcendental::atan || f == transcendental::atanh) {
    return {{plus(one, v), half}, {plus(one, -v), -half}};
  }
  // asinh(v), which for v = I*u is I*asin(u).
  const quotient argument = plus(v, ring.power(plus(one, power(c.atoms, v, 2)), half));
  const arc right = arc::closed(-half, half);
  if (f == transcendental::acos) return {{-one, half}, {argument, -1, right}};
  return {{argument, 1, right}};
}

std::optional<std::vector<log_term>> angle_as_logarithms(context& c, const identities& ring,
                                                         const quotient& y, const quotient& x) {
  const signs across = signs_of(c, x);
  const signs up = signs_of(c, y);
  if (!across.either(up).within(signs::real)) return std::nullopt;
  const quotient norm = ring.reduced(add(c.atoms, {power(c.atoms, x, 2), power(c.atoms, y, 2)}));
  if (across.both(up).both(signs_of(c, norm)).allows(signs::zero)) return std::nullopt;
  const quotient z = add(c.atoms, {x, times_i(c.atoms, y)});
  return std::vector<log_term>{{ring.reduced(z)}, {norm, {-1, 2}}};
}

}  // namespace surd
