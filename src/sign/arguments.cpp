// A sample whose arguments spill over refuses at once. A proof comes from a linear relation, which
// serves complex symbols too, or else from the signs of the real and imaginary parts.
#include "sign/arguments.h"

#include "induction.h"
#include "sign/domain.h"
#include "sign/parts.h"
#include "sign/samples.h"

namespace surd {
namespace {

/// Some of these lie on the real axis, where the cuts are.
constexpr int sample_count = 8;
/// The sector of a higher power is too narrow for anything but a positive base.
constexpr std::int64_t largest_multiple = 12;

/// Whether f and g are polynomials in unrestricted complex symbols, and one holds a symbol that the
/// other, which is no constant, lacks. Its argument is then arbitrary, which needs no sample.
bool is_free(context& c, const element& f, const element& g) {
  const auto is_restricted = [&](const atom_power& x) {
    return c.atoms[x.atom].sign != signs::any || !is_coordinate(c, x.atom);
  };
  return c.assumptions.empty() && !f.is_rational() && !g.is_rational() &&
         !f.any_power(is_restricted) && !g.any_power(is_restricted) &&
         c.atoms.closure(f) != c.atoms.closure(g);
}

/// Whether arg f + k * arg g is seen to leave [-Pi, Pi].
bool spills_over(context& c, const element& f, std::int64_t k, const element& g) {
  sampler& samples = samples_of(c);
  const auto argument = [&](const element& x, int sample) {
    c.limit.charge(2000);
    return samples.value(x, sample).argument();
  };
  const ball pi = ball::pi(64);
  for (int sample = 0; sample < sample_count; ++sample) {
    const ball total = argument(f, sample) + ball(k, 64) * argument(g, sample);
    if ((total - pi).real_sign() > 0 || (total + pi).real_sign() < 0) return true;
  }
  return false;
}

/// Whether a * g + s * b * f >= 0, for the positive a and b that cancel a term of f.
bool has_nonnegative_combination(context& c, const element& f, int s, const element& g) {
  const bool real = c.atoms.is_written_real(f);
  const auto is_cancelled = [&](const atom_power& x) {
    const atom& a = c.atoms[x.atom];
    return real ? a.depends == dependence::symbolic : !a.sign.within(signs::real);
  };
  const components in_f = components_over(f, is_cancelled);
  const components in_g = components_over(g, is_cancelled);
  if (in_f.empty() || !in_g.contains(in_f.rbegin()->first)) return false;
  const element& a = in_f.rbegin()->second;
  const element b = in_g.at(in_f.rbegin()->first).scaled(-s);
  const signs both = signs_of(c, a).either(signs_of(c, b));
  if (both != signs::positive && both != signs::negative) return false;
  const element sum = c.atoms.add(c.atoms.multiply(a, g), c.atoms.multiply(b, f).scaled(s));
  return (both * signs_of(c, sum)).within(signs::nonnegative);
}

/// f and g are w - d and w + d for a real d and a w in the right half-plane, so that they lie on
/// the same side of the real line as w^2 - d^2.
bool are_level_about_right_half_plane(context& c, const element& f, const element& g) {
  return c.atoms.is_written_real(f - g) && is_in_right_half_plane(c, f + g);
}

/// The sum leaves (-Pi, Pi] if both are negative, or if they lie in one half-plane and their
/// product in the other.
bool arguments_add_by_parts(context& c, const cartesian& f, const cartesian& g) {
  const element product =
      c.atoms.add(c.atoms.multiply(f.real, g.imaginary), c.atoms.multiply(f.imaginary, g.real));
  constexpr signs::cases weak = signs::nonnegative;
  constexpr signs::cases strict = signs::positive;
  return are_impossible(c, {{f.imaginary, weak}, {g.imaginary, weak}, {-product, strict}}) &&
         are_impossible(c, {{-f.imaginary, strict}, {-g.imaginary, strict}, {product, weak}}) &&
         are_impossible(c, {{-f.real, strict},
                            {-g.real, strict},
                            {f.imaginary, weak},
                            {-f.imaginary, weak},
                            {g.imaginary, weak},
                            {-g.imaginary, weak}});
}

}  // namespace

bool arguments_add(context& c, const element& f, const element& g) {
  if (is_free(c, f, g) || spills_over(c, f, 1, g)) return false;
  if (signs_of(c, f).within(signs::nonnegative) || signs_of(c, g).within(signs::nonnegative) ||
      has_nonnegative_combination(c, f, 1, g) || are_level_about_right_half_plane(c, f, g) ||
      (is_in_right_half_plane(c, f) && is_in_right_half_plane(c, g))) {
    return true;
  }
  const auto first = parts_of(c, f);
  const auto second = parts_of(c, g);
  return first && second && arguments_add_by_parts(c, *first, *second);
}

bool arguments_subtract(context& c, const element& f, const element& g) {
  if (is_free(c, f, g) || spills_over(c, f, -1, g)) return false;
  if (signs_of(c, g).within(signs::nonnegative) || has_nonnegative_combination(c, f, -1, g)) {
    return true;
  }
  if (c.atoms.is_written_real(f) && c.atoms.is_written_real(g)) {
    return are_impossible(c, {{f, signs::positive}, {-g, signs::positive}});
  }
  // Off the cut, 1/g has the argument of g's conjugate.
  const auto z = parts_of(c, g);
  if (!z || signs_of(c, g).allows(signs::negative)) return false;
  return arguments_add(c, f, z->real - c.atoms.multiply(z->imaginary, root_of_unity({1, 2})));
}

bool arguments_multiply(context& c, const element& f, std::int64_t k) {
  if (k > largest_multiple || spills_over(c, 1, k, f)) return false;
  element product = f;
  for (std::int64_t j = 1; j < k; ++j) {
    if (j > 1) product = c.atoms.multiply(product, f);
    if (!arguments_add(c, product, f)) return false;
  }
  return true;
}

}  // namespace surd
