// Each kind of variable finds its value in its own way.
#include "sign/point.h"

#include "sign/domain.h"

namespace surd {

void point::set(atom_id variable, real_algebraic value) {
  erase(variable);
  exact_.emplace(variable, std::move(value));
}

void point::set(atom_id variable, ball value) {
  erase(variable);
  balls_.emplace(variable, std::move(value));
}

void point::erase(atom_id variable) {
  exact_.erase(variable);
  balls_.erase(variable);
}

void point::take(atom_id variable, const point& other) {
  erase(variable);
  if (other.exact_.contains(variable)) set(variable, other.exact_.at(variable));
  if (other.balls_.contains(variable)) set(variable, other.balls_.at(variable));
}

ball point::value(atom_id variable, slong precision) {
  if (const auto given = exact_.find(variable); given != exact_.end()) {
    return given->second.enclosure(precision, c_->limit);
  }
  if (const auto given = balls_.find(variable); given != balls_.end()) {
    return ball(precision) + given->second;
  }
  const domain& d = domain_of(*c_);
  const atom& a = c_->atoms[variable];
  if (d.equations.contains(variable)) return of(d.equations.at(variable), precision);
  if (a.is<reciprocal_atom>()) {
    return ball(1, precision) / of(a.as<reciprocal_atom>()->of, precision);
  }
  if (a.as<variable_atom>()->value) return a.as<variable_atom>()->value(precision);
  if (!is_coordinate(*c_, variable)) return d.interpreter->value(variable, *this, precision);
  return ball(precision) + seeded_number(variable, seed_, a.sign);
}

const real_algebraic* point::exactly(atom_id variable) const {
  const auto given = exact_.find(variable);
  return given == exact_.end() ? nullptr : &given->second;
}

ball point::of(const element& x, slong precision) {
  return enclosure(c_->atoms, this).of(x, precision);
}

ball seeded_number(atom_id variable, int seed, signs allowed) {
  ball z(64);
  if (!allowed.allows(signs::nonzero)) return z;
  const auto draw = [&](arb_ptr part, std::uint64_t salt, signs possible) {
    const std::uint64_t bits = mix(mix(salt + variable) + seed);
    // Seeds come in pairs of opposite signs.
    const bool turned = (mix(mix(~salt - variable) + seed / 2) + seed) % 2 != 0;
    const bool negative =
        !possible.allows(signs::positive) || (possible.allows(signs::negative) && turned);
    const slong range = std::min(1 + seed / 2, 20);
    const auto mantissa = static_cast<slong>((bits & 0xffff) | 0x10001);
    arb_set_si(part, negative ? -mantissa : mantissa);
    arb_mul_2exp_si(part, part, static_cast<slong>(bits >> 32) % (2 * range + 1) - range - 16);
  };
  draw(acb_realref(z.raw()), 1ULL << 32, allowed);
  if (allowed.allows(signs::nonreal) && seed % 8 < 6) {
    draw(acb_imagref(z.raw()), 1ULL << 33, signs::real);
    if (seed % 4 >= 2) acb_conj(z.raw(), z.raw());
  }
  return z;
}

signs signs_of(const ball& z) {
  if (!z.is_finite()) return signs::any;
  if (z.excludes_reals()) return signs::nonreal;
  const signs real = z.real_sign() != 0                       ? signs::of(z.real_sign())
                     : arb_is_zero(acb_realref(z.raw())) != 0 ? signs::zero
                                                              : signs::real;
  return z.is_real() ? real : real.either(signs::nonreal);
}

}  // namespace surd
