// Real parts come from halving angles, and an argument is guessed from a ball and then proved.
#include "root/complex_constant.h"

#include <bit>

#include "field/cyclotomic.h"
#include "sign/sign.h"

namespace surd {
namespace {

const fraction half(1, 2);

class resolution {
 public:
  resolution(context& c, int depth) : c_(c), depth_(depth) {}

  std::optional<rectangular> of(const element& x) {
    const auto nonreal = [&](const atom_power& f) {
      return !c_.atoms[f.atom].sign.within(signs::real);
    };
    rectangular total;
    for (const auto& [key, coefficient] : components_over(x, nonreal)) {
      rectangular product{{coefficient}, {}};
      for (const atom_power& f : key) {
        const auto factor = f.atom == tower::unity ? turn(f.exponent) : of_root(f);
        if (!factor) return std::nullopt;
        product = times(product, *factor);
      }
      total = {plus(total.real, product.real), plus(total.imaginary, product.imaginary)};
    }
    return total;
  }

 private:
  quotient plus(const quotient& a, const quotient& b) {
    return simplified(c_, add(c_.atoms, {a, b}));
  }
  quotient times(const quotient& a, const quotient& b) { return multiply(c_.atoms, a, b); }
  rectangular times(const rectangular& a, const rectangular& b) {
    return {plus(times(a.real, b.real), -times(a.imaginary, b.imaginary)),
            plus(times(a.real, b.imaginary), times(a.imaginary, b.real))};
  }

  /// sqrt((a + b) / 2), unless it is too deep.
  std::optional<quotient> root_of_mean(const quotient& a, const quotient& b) {
    quotient root = power(c_, times(plus(a, b), {element::rational(1, 2)}), half);
    return depth(c_.atoms, root) <= depth_ ? std::optional(std::move(root)) : std::nullopt;
  }

  /// cos(Pi * r), for the angles of the triangle and the pentagon and all their halves.
  std::optional<quotient> cosine(fraction r) {
    if (r.den() % 2 == 0) {
      const auto doubled = cosine(r * 2);
      const auto size = doubled ? root_of_mean({1}, *doubled) : std::nullopt;
      if (!size) return std::nullopt;
      return (r + half).floor() % 2 == 0 ? *size : -*size;
    }
    if (r.den() == 15) {
      const auto fifth = turn(r * 6);
      const auto third = turn(r * -5);
      return fifth && third ? std::optional(times(*fifth, *third).real) : std::nullopt;
    }
    if (r.den() > 5) return std::nullopt;
    return quotient{cyclotomic_normal_form(c_.atoms, c_.base, root_of_unity(r) + root_of_unity(-r))
                        .scaled(1, 2)};
  }

  /// (-1)^r.
  std::optional<rectangular> turn(fraction r) {
    const auto real = cosine(r);
    const auto imaginary = real ? cosine(half - r) : std::nullopt;
    return imaginary ? std::optional(rectangular{*real, *imaginary}) : std::nullopt;
  }

  std::optional<rectangular> of_root(const atom_power& f) {
    if (!std::has_single_bit(static_cast<std::uint64_t>(f.exponent.den()))) return std::nullopt;
    auto z = of(c_.atoms[f.atom].radicand);
    for (std::int64_t n = f.exponent.den(); z && n > 1; n /= 2) {
      const quotient modulus =
          power(c_, plus(times(z->real, z->real), times(z->imaginary, z->imaginary)), half);
      const auto real = root_of_mean(modulus, z->real);
      const auto imaginary = real ? root_of_mean(modulus, -z->real) : std::nullopt;
      if (!imaginary) return std::nullopt;
      z = {*real, signs_of(c_, z->imaginary) == signs::negative ? -*imaginary : *imaginary};
    }
    if (!z) return std::nullopt;
    rectangular product = *z;
    for (std::int64_t k = f.exponent.num(); k > 1; --k) product = times(product, *z);
    return product;
  }

  context& c_;
  int depth_;
};

}  // namespace

std::optional<rectangular> rectangular_form(context& c, const element& x, int depth) {
  // A root that reached a limit comes as a variable, whose parts are not known.
  if (c.atoms.depends(x) != dependence::algebraic) return std::nullopt;
  return resolution(c, depth).of(x);
}

std::optional<element> polar_form(context& c, const element& x) {
  constexpr slong precision = 128;
  const ball z = c.numbers.of(x, precision);
  if (!z.excludes_reals()) return std::nullopt;
  c.limit.charge(200 * ball_work(precision));
  ball turns(precision);
  ball pi(precision);
  acb_arg(acb_realref(turns.raw()), z.raw(), precision);
  acb_const_pi(pi.raw(), precision);
  const auto guess = evident_rational(turns / pi);
  if (!guess) return std::nullopt;
  const fraction r(guess->first.small().value(), guess->second.small().value());
  const element size = cyclotomic_normal_form(
      c.atoms, c.base, reduce(c, c.atoms.multiply(x, root_of_unity(-r))).num);
  if (!c.atoms.is_written_real(size)) return std::nullopt;
  return c.atoms.multiply(size, root_of_unity(r));
}

}  // namespace surd
