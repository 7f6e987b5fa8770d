// Balls first: a root of a real polynomial is real if its mirror image meets no other root. Exact
// signs decide the rest.
#include "solve/root_order.h"

#include "sign/sign.h"

namespace surd {
namespace {

constexpr slong precision = 256;

/// A formula with symbols stays out of the ring, where it would be costly and seldom decided.
signs signs_of_formula(context& c, const formula& f) {
  if (!f.is_leaf() && depends(c.atoms, f) != dependence::algebraic) return signs::any;
  signs found;
  c.limit.try_optional(effort::trial, [&] {
    const quotient x = value_of(c, f);
    found = signs_of(c, c.atoms.is_written_real(x.den) ? x : rationalized(c, x));
  });
  return found;
}

bool is_own_mirror_image(budget& limit, const std::vector<located_root>& roots, std::size_t i) {
  limit.charge(ball_work(precision) * static_cast<work>(roots.size()));
  ball mirror(precision);
  acb_conj(mirror.raw(), roots[i].place.raw());
  return std::ranges::none_of(roots, [&](const located_root& other) {
    return &other != &roots[i] && acb_overlaps(mirror.raw(), other.place.raw()) != 0;
  });
}

bool is_proved_less(context& c, const located_root& a, const located_root& b) {
  c.limit.charge(ball_work(precision));
  if (const int sign = (b.place - a.place).real_sign(); sign != 0) return sign > 0;
  const formula gap = add(c.atoms, b.spelling, multiply(c.atoms, quotient{-1}, a.spelling));
  const signs sign = signs_of_formula(c, gap);
  return sign.within(signs::nonnegative) && sign != signs::zero;
}

/// By real part, then by imaginary part. Half the digits count, so that conjugates tie in the
/// first.
bool precedes(const ball& a, const ball& b) {
  const auto rounded = [](const ball& z) {
    ball middle = z;
    arf_ptr real = arb_midref(acb_realref(middle.raw()));
    arf_set_round(real, real, precision / 2, ARF_RND_NEAR);
    if (z.real_sign() == 0) arf_zero(real);
    return middle;
  };
  const ball x = rounded(a);
  const ball y = rounded(b);
  const int across = arf_cmp(arb_midref(acb_realref(x.raw())), arb_midref(acb_realref(y.raw())));
  if (across != 0) return across < 0;
  return arf_cmp(arb_midref(acb_imagref(x.raw())), arb_midref(acb_imagref(y.raw()))) < 0;
}

}  // namespace

std::vector<located_root> locate(const polynomial_ring& ring, const ring_polynomial& f,
                                 root_list roots) {
  context& c = ring.field();
  const bool real = ring.depends(f) != dependence::symbolic && std::ranges::all_of(f, [&](auto& a) {
                      return signs_of(c, a).within(signs::real);
                    });
  std::vector<located_root> located;
  for (formula& root : roots) {
    c.limit.charge(20 * static_cast<work>(located.size()));
    const auto twin = std::ranges::find(located, root, &located_root::spelling);
    if (twin != located.end()) {
      ++twin->multiplicity;
      continue;
    }
    ball place = depends(c.atoms, root) == dependence::symbolic ? ball::unknown(precision)
                                                                : enclose(c, root, precision);
    located.push_back({std::move(root), std::move(place), false});
  }
  for (std::size_t i = 0; i < located.size(); ++i) {
    located_root& root = located[i];
    if (root.place.excludes_reals()) continue;
    root.is_real = root.place.is_real() || (real && is_own_mirror_image(c.limit, located, i)) ||
                   signs_of_formula(c, root.spelling).within(signs::real);
  }
  return located;
}

void sort_roots(context& c, std::vector<located_root>& roots) {
  const auto others = std::stable_partition(roots.begin(), roots.end(),
                                            [](const located_root& r) { return r.is_real; });
  // With symbols the order is only partial, which the standard sorts do not allow.
  for (auto next = roots.begin(); next != others; ++next) {
    const auto greater = std::find_if(
        roots.begin(), next, [&](const located_root& r) { return is_proved_less(c, *next, r); });
    std::rotate(greater, next, next + 1);
  }
  const auto symbolic = std::stable_partition(
      others, roots.end(), [](const located_root& r) { return r.place.is_finite(); });
  std::ranges::stable_sort(
      others, symbolic, [](auto& a, auto& b) { return precedes(a, b); }, &located_root::place);
}

}  // namespace surd
