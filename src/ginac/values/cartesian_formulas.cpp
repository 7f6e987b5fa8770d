// A square root is algebraic in the parts of its radicand:
//
//   sqrt(a + I*b) = sqrt((r + a)/2) + I*s*sqrt((r - a)/2),   r = |a + I*b|,
//
// where s is -1 for b < 0 and otherwise 1. Other roots and logarithms go by modulus and argument.
// Proved signs only shorten the formulas, which hold on the cuts as well.
#include "ginac/values/cartesian_formulas.h"

#include <bit>
#include <stdexcept>
#include <vector>

#include "ginac/calls/call_survey.h"
#include "ginac/decide/node_signs.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/pairs.h"
#include "ginac/expr/rebuild.h"
#include "ginac/passes/denest.h"
#include "ginac/values/written_real.h"
#include "ginac/write/formula_writer.h"
#include "root/constructible.h"

namespace surd {

using GiNaC::ex;
using GiNaC::exvector;
using GiNaC::numeric;
using GiNaC::Pi;

namespace {

cartesian_ex cosine(const cartesian_ex& z) {
  return {GiNaC::cos(z.real) * GiNaC::cosh(z.imaginary),
          -GiNaC::sin(z.real) * GiNaC::sinh(z.imaginary)};
}

cartesian_ex sine(const cartesian_ex& z) {
  return {GiNaC::sin(z.real) * GiNaC::cosh(z.imaginary),
          GiNaC::cos(z.real) * GiNaC::sinh(z.imaginary)};
}

cartesian_ex tangent(const cartesian_ex& z) {
  const cartesian_ex twice = z.scaled(2);
  return cartesian_ex{GiNaC::sin(twice.real), GiNaC::sinh(twice.imaginary)}.scaled(
      1 / (GiNaC::cos(twice.real) + GiNaC::cosh(twice.imaginary)));
}

}  // namespace

ex cartesian_formulas::denested(const ex& e) {
  if (w_.limit.remaining() < reserve_) return e;
  const node_id id = graph_.insert(e);
  return graph_[if_still_real(w_, denested_if_cheap(w_, id, 4), id)].expression;
}

signs cartesian_formulas::signs_of_part(const ex& e) {
  return signs_if_cheap(w_, graph_.insert(e)).both(signs::real);
}

ex cartesian_formulas::real_power(const ex& base, const ex& exponent) {
  const auto built = safe_power(graph_, w_.limit, graph_.insert(base), exponent, true);
  if (!built) throw std::domain_error("GiNaC cannot hold a power of " + excerpt(base));
  return *built;
}

ex cartesian_formulas::real_power(const ex& base, fraction e) {
  return real_power(base, ex(to_numeric(e)));
}

/// exp(I*angle).
cartesian_ex cartesian_formulas::cis(const ex& angle) {
  const ex half_turns = angle / Pi;
  const auto r = GiNaC::is_exactly_a<numeric>(half_turns)
                     ? to_fraction(GiNaC::ex_to<numeric>(half_turns))
                     : std::nullopt;
  // In the first quadrant, so that equal terms collect.
  if (r && r->floor() != 0) {
    return cis(Pi * to_numeric(r->fractional_part())).scaled(r->floor() % 2 == 0 ? 1 : -1);
  }
  if (r && *r > fraction(1, 2)) return -cis(Pi - angle).conjugate();
  const node_id id = graph_.insert(angle);
  charge_for_info(graph_, w_.limit, graph_[id]);
  if (graph_.coefficient(id).is_negative()) {
    return {GiNaC::cos(-angle), -GiNaC::sin(-angle)};
  }
  cartesian_ex z{GiNaC::cos(angle), GiNaC::sin(angle)};
  if (!r || !is_constructible(r->den())) return z;
  w_.limit.try_optional(effort::trial, [&] {
    const auto [cosine, sine] = parts_by_square_roots(w_.field, root_of_unity(*r)).value();
    const auto real = write(w_.field, graph_, w_.variables, cosine);
    const auto imaginary = write(w_.field, graph_, w_.variables, sine);
    if (real && imaginary) z = {graph_[*real].expression, graph_[*imaginary].expression};
  });
  return z;
}

cartesian_ex cartesian_formulas::exponential(const cartesian_ex& z) {
  return cis(z.imaginary).scaled(GiNaC::exp(z.real));
}

/// Only under a root does denest apply the relations among sines and cosines.
ex cartesian_formulas::norm_power(const cartesian_ex& z, fraction k) {
  const bool has_calls = call_survey(graph_, w_.limit, graph_.insert(z.norm())).count() > 0;
  return has_calls ? real_power(modulus(z), k * 2) : real_power(denested(z.norm()), k);
}

ex cartesian_formulas::modulus(const cartesian_ex& z) {
  const ex& lone = z.is_real() ? z.real : z.imaginary;
  if (!z.is_real() && !z.real.is_zero()) {
    const bool of_one_call = is_ex_the_function(z.real, GiNaC::real_part_function) &&
                             is_ex_the_function(z.imaginary, GiNaC::imag_part_function) &&
                             z.real.op(0).is_equal(z.imaginary.op(0));
    return of_one_call ? GiNaC::abs(z.real.op(0)).hold()
                       : denested(real_power(denested(z.norm()), fraction(1, 2)));
  }
  const signs sign = signs_of_part(lone);
  if (sign.is_one_sided()) return sign.within(signs::nonnegative) ? lone : -lone;
  return modulus_call(graph_, w_.limit, graph_.insert(lone));
}

/// -1 where the real u is negative, and elsewhere 1.
ex cartesian_formulas::sign_or_one(const ex& u) {
  const signs sign = signs_of_part(u);
  if (sign.within(signs::nonnegative)) return 1;
  if (sign == signs::negative) return -1;
  const ex plain = GiNaC::csgn(u);
  return sign.allows(signs::zero) ? GiNaC::csgn(1 + 2 * plain) : plain;
}

/// There the conjugate is resolved instead, so that conjugates share their angles.
bool cartesian_formulas::is_below_axis(const cartesian_ex& z) {
  return signs_of_part(z.imaginary) == signs::negative;
}

ex cartesian_formulas::argument(const cartesian_ex& z) {
  if (z.is_real()) return Pi * (1 - sign_or_one(z.real)) / 2;
  if (is_below_axis(z)) return -argument(z.conjugate());
  const signs across = signs_of_part(z.real);
  if (across == signs::positive) return GiNaC::atan(denested(z.imaginary / z.real));
  if (across == signs::negative) {
    return Pi * sign_or_one(z.imaginary) - GiNaC::atan(denested(-z.imaginary / z.real));
  }
  if (across == signs::zero) return Pi / 2 * GiNaC::csgn(z.imaginary);
  if (signs_of_part(z.imaginary).allows(signs::zero)) {
    return GiNaC::atan2(z.imaginary, z.real).hold();
  }
  return Pi / 2 * sign_or_one(z.imaginary) - GiNaC::atan(denested(z.real / z.imaginary));
}

cartesian_ex cartesian_formulas::square_root(const cartesian_ex& z) {
  const ex r = modulus(z);
  const auto root = [&](const ex& a) { return real_power(denested((r + a) / 2), fraction(1, 2)); };
  const ex real = root(z.real);
  // In the right half-plane the product of the two parts spares an open sign.
  const bool by_product = !z.is_real() && !signs_of_part(z.imaginary).is_one_sided() &&
                          signs_of_part(z.real) == signs::positive;
  return denested(cartesian_ex{
      real, by_product ? z.imaginary / real / 2 : sign_or_one(z.imaginary) * root(-z.real)});
}

cartesian_ex cartesian_formulas::whole_power(const cartesian_ex& z, std::int64_t k) {
  if (k < 0) return whole_power(z.conjugate(), -k).scaled(norm_power(z, k));
  if (k == 1) return z;
  const auto size = static_cast<double>(k);
  w_.limit.charge(size * (4 * part_work + size));
  std::vector<exvector> terms(2);
  numeric binomial = 1;
  for (std::int64_t j = 0; j <= k; ++j) {
    const ex across = j == k ? 1 : real_power(z.real, fraction(k - j));
    const ex up = j == 0 ? 1 : real_power(z.imaginary, fraction(j));
    terms[j % 2].push_back((j % 4 < 2 ? binomial : -binomial) * across * up);
    binomial *= to_numeric(fraction(k - j, j + 1));
  }
  return {sum_of(terms[0]), sum_of(terms[1])};
}

cartesian_ex cartesian_formulas::raised(const cartesian_ex& z, fraction e) {
  if (z.is_real()) {
    const signs sign = e.is_integer() ? signs::positive : signs_of_part(z.real);
    if (sign.within(signs::nonnegative)) return {real_power(z.real, e), 0};
    const cartesian_ex left = cis(Pi * to_numeric(e));
    if (sign.within(signs::nonpositive)) return left.scaled(real_power(-z.real, e));
    if (e == fraction(1, 2)) return square_root(z);
    const ex s = GiNaC::csgn(z.real);
    return (cartesian_ex{(1 + s) / 2, 0} + left.scaled((1 - s) / 2))
        .scaled(real_power(modulus(z), e));
  }
  if (e.is_integer()) return whole_power(z, e.num());
  if (is_below_axis(z)) return raised(z.conjugate(), e).conjugate();
  if (std::has_single_bit(static_cast<std::uint64_t>(e.den()))) {
    return raised(square_root(z), e * 2);
  }
  return cis(argument(z) * to_numeric(e)).scaled(real_power(modulus(z), e));
}

cartesian_ex cartesian_formulas::raised(const cartesian_ex& z, const cartesian_ex& exponent) {
  const ex r = modulus(z);
  const ex angle = argument(z);
  if (exponent.is_real()) return cis(angle * exponent.real).scaled(real_power(r, exponent.real));
  return exponential(exponent * cartesian_ex{GiNaC::log(r), angle});
}

cartesian_ex cartesian_formulas::logarithm(const cartesian_ex& z) {
  return {GiNaC::log(modulus(z)), argument(z)};
}

bool cartesian_formulas::is_real_at(transcendental f, const ex& u) {
  const auto holds = [&](const ex& e) { return signs_of_part(e).within(signs::nonnegative); };
  if (f == transcendental::log) return holds(u);
  if (f == transcendental::acosh) return holds(u - 1);
  const bool bounded =
      f == transcendental::asin || f == transcendental::acos || f == transcendental::atanh;
  return !bounded || (holds(1 - u) && holds(1 + u));
}

cartesian_ex cartesian_formulas::applied(transcendental f, const cartesian_ex& z) {
  if (is_logarithmic(f)) return inverse_call(f, z);
  if (f == transcendental::exp) return exponential(z);
  const cartesian_ex u = is_hyperbolic(f) ? z.times_i() : z;
  if (f == transcendental::cos || f == transcendental::cosh) return cosine(u);
  const cartesian_ex odd =
      f == transcendental::sin || f == transcendental::sinh ? sine(u) : tangent(u);
  return is_hyperbolic(f) ? -odd.times_i() : odd;
}

/// By the formulas in principal logarithms, which GiNaC's floats follow too.
cartesian_ex cartesian_formulas::inverse_call(transcendental f, const cartesian_ex& z) {
  if (f == transcendental::log) return logarithm(z);
  const cartesian_ex one{1, 0};
  const auto root = [&](const cartesian_ex& u) { return raised(denested(u), fraction(1, 2)); };
  if (f == transcendental::acosh) return logarithm(denested(z + root(z + one) * root(z + -one)));
  const bool circular = f < transcendental::asinh;
  const cartesian_ex u = circular ? z.times_i() : z;
  const cartesian_ex hyperbolic =
      f == transcendental::atan || f == transcendental::atanh
          ? (logarithm(one + u) + -logarithm(one + -u)).scaled(numeric(1, 2))
          : logarithm(denested(u + root(one + u * u)));
  if (f == transcendental::acos) return cartesian_ex{Pi / 2, 0} + hyperbolic.times_i();
  return circular ? -hyperbolic.times_i() : hyperbolic;
}

}  // namespace surd
