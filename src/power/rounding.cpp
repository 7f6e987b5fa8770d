// If x has whole coefficients, alpha is an algebraic integer. In a field of degree N, the Fourier
// transform of its conjugates then gives N times its coefficients as integers, so no lattice is
// needed. The conjugates are p-th roots of those of x. The right choice of them makes the trace of
// a multiple of alpha whole, and two halves of the choices meet in the middle to find it.
#include "power/rounding.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

namespace surd {
namespace {

using complex = std::complex<double>;

/// Past this, the lattices of traces.h are faster.
constexpr double most_choices = 1 << 22;
/// The relative error of a sum of a few dozen products.
constexpr double roundoff = 0x1p-48;
/// A number must be this close to an integer for that to mean anything.
constexpr double largest_error = 0x1p-12;
/// With a term at each monomial, a weight allows no choice but the right one, as a rule.
constexpr std::uint64_t largest_weight = 8;

complex turn(double share) { return std::polar(1.0, 2 * std::numbers::pi * share); }

/// The members of a group under each of its conjugations. The first of those is the identity.
class conjugate_basis {
 public:
  conjugate_basis(const tower& atoms, const monomial_group& group) : members_(group.members()) {
    std::ranges::sort(members_, monomial_order{});
    for (const monomial& m : members_) {
      double& value = values_.emplace_back(1);
      for (const atom_power& f : m) {
        value *= std::pow(fmpz_get_d(atoms[f.atom].base().raw()), f.exponent.approximation());
      }
    }
    const auto n = static_cast<std::int64_t>(size());
    for (std::int64_t k = 0; k < n; ++k) {
      unity_.push_back(turn(static_cast<double>(k) / static_cast<double>(n)));
    }
    // The generators are in echelon form, so turning their first atoms gives each conjugation once.
    phases_.emplace_back(size());
    for (const auto& [atom, g] : group.generators()) {
      phases step;
      for (const monomial& m : members_) step.push_back((exponent_of(atom, m) * n).num());
      const std::size_t count = phases_.size() * (g[0].exponent.den() - 1);
      for (std::size_t sigma = 0; sigma < count; ++sigma) {
        phases next = phases_[sigma];
        for (std::size_t i = 0; i < size(); ++i) next[i] = (next[i] + step[i]) % size();
        phases_.push_back(std::move(next));
      }
    }
  }

  std::size_t size() const { return members_.size(); }
  const monomial& member(std::size_t i) const { return members_[i]; }
  double value(std::size_t i) const { return values_[i]; }
  /// The root of unity by which a conjugation multiplies a member.
  complex factor(std::size_t sigma, std::size_t i) const { return unity_[phases_[sigma][i]]; }

  /// Positive and negative for the two of a complex pair, and zero for a real conjugation.
  int side(std::size_t sigma) const {
    for (const std::size_t k : phases_[sigma]) {
      if (2 * k % size() != 0) return 2 * k < size() ? 1 : -1;
    }
    return 0;
  }

  /// The value of x's numerator at each member.
  std::vector<double> terms_of(const element& x) const {
    std::vector<double> terms(size());
    for (const term& t : x.terms()) {
      const auto i = std::ranges::lower_bound(members_, t.powers, monomial_order{});
      const auto place = static_cast<std::size_t>(i - members_.begin());
      terms.at(place) = fmpz_get_d(t.coefficient.raw()) * values_.at(place);
    }
    return terms;
  }

  complex conjugate(std::size_t sigma, const std::vector<double>& terms) const {
    complex total = 0;
    for (std::size_t i = 0; i < size(); ++i) total += terms[i] * factor(sigma, i);
    return total;
  }

 private:
  using phases = std::vector<std::size_t>;  ///< Of each member, in N-th parts of a turn.

  std::vector<monomial> members_;
  std::vector<double> values_;
  std::vector<complex> unity_;
  std::vector<phases> phases_;
};

/// A real conjugate of alpha, or a complex one that stands for its pair and so counts twice.
struct place {
  std::size_t sigma;
  complex weight;
  std::vector<complex> roots;
};

class rounding {
 public:
  rounding(const conjugate_basis& basis, budget& limit) : basis_(basis), limit_(limit) {}

  /// Takes the roots of the conjugates of these terms. False if the search would be in vain.
  bool prepare(const std::vector<double>& terms, std::int64_t p) {
    std::vector<double> weights;
    double noise = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      weights.push_back(static_cast<double>(1 + mix(i + 1) % largest_weight) * basis_.value(i));
      noise += roundoff * std::abs(terms[i]);
    }
    const double share = 1 / static_cast<double>(p);
    for (std::size_t sigma = 0; sigma < basis_.size(); ++sigma) {
      const int side = basis_.side(sigma);
      if (side < 0) continue;
      const complex z = basis_.conjugate(sigma, terms);
      const double size = std::pow(std::abs(z), share) * (1 + side);
      if (!std::isfinite(size)) return false;
      const std::int64_t count = side != 0 || (p == 2 && sigma != 0) ? p : 1;
      choices_ *= static_cast<double>(count);
      if (choices_ > most_choices || (side == 0 && p == 2 && z.real() < 0)) return false;
      place& at = places_.emplace_back(place{sigma, basis_.conjugate(sigma, weights), {}});
      limit_.charge(50 * static_cast<work>(count));
      at.roots.push_back(side == 0 ? std::copysign(size, z.real())
                                   : std::polar(size, std::arg(z) * share));
      const complex step = turn(share);
      while (std::ssize(at.roots) < count) at.roots.push_back(at.roots.back() * step);
      error_ += size * (1 + std::abs(at.weight)) * noise / std::abs(z);
    }
    return error_ < largest_error;
  }

  /// N times alpha.
  std::optional<element> search() const {
    std::size_t middle = 0;
    for (double count = 1; count * count * 2 < choices_; ++middle) {
      count *= static_cast<double>(places_[middle].roots.size());
    }
    std::vector<partial_trace> first = traces(0, middle, 1);
    std::ranges::sort(first);
    for (const auto& [wanted, rest] : traces(middle, places_.size(), -1)) {
      // Fractional parts lie on a circle.
      for (const double centre : {wanted, wanted < 0.5 ? wanted + 1 : wanted - 1}) {
        if (centre < -error_ || centre > 1 + error_) continue;
        auto match = std::ranges::lower_bound(first, centre - error_, {}, &partial_trace::first);
        for (; match != first.end() && match->first <= centre + error_; ++match) {
          if (auto alpha = rounded(match->second + rest * first.size())) return alpha;
        }
      }
    }
    return std::nullopt;
  }

 private:
  /// A fractional part, and its choices as a number with a digit for each place.
  using partial_trace = std::pair<double, std::size_t>;

  std::vector<partial_trace> traces(std::size_t begin, std::size_t end, double sign) const {
    std::vector<partial_trace> sums{{0, 0}};
    for (std::size_t i = begin; i < end; ++i) {
      limit_.charge(40 * static_cast<work>(sums.size() * places_[i].roots.size()));
      std::vector<partial_trace> longer;
      longer.reserve(sums.size() * places_[i].roots.size());
      for (const complex& root : places_[i].roots) {
        const double part = sign * (places_[i].weight * root).real();
        const double step = part - std::floor(part);
        for (const partial_trace& known : sums) {
          const double total = known.first + step;
          longer.emplace_back(total < 1 ? total : total - 1, longer.size());
        }
      }
      sums = std::move(longer);
    }
    return sums;
  }

  std::optional<element> rounded(std::size_t choice) const {
    limit_.charge(100 + 10 * static_cast<work>(places_.size()));
    std::vector<complex> roots;
    for (const place& at : places_) {
      roots.push_back(at.roots[choice % at.roots.size()]);
      choice /= at.roots.size();
    }
    std::vector<term> terms;
    for (std::size_t i = 0; i < basis_.size(); ++i) {
      double total = 0;
      for (std::size_t j = 0; j < roots.size(); ++j) {
        total += (roots[j] * std::conj(basis_.factor(places_[j].sigma, i))).real();
      }
      const double whole = std::rint(total / basis_.value(i));
      if (!(std::abs(total - whole * basis_.value(i)) <= error_)) return std::nullopt;
      terms.push_back({basis_.member(i), static_cast<slong>(whole)});
    }
    return element(std::move(terms), 1);
  }

  const conjugate_basis& basis_;
  budget& limit_;
  std::vector<place> places_;
  double choices_ = 1;
  double error_ = 0;  ///< Of a weighted trace, and of each term.
};

}  // namespace

std::optional<element> root_by_rounding(const tower& atoms, const element& x, std::int64_t p,
                                        const monomial_group& group) {
  const double n = group.order();
  // FLINT leaves the double for a very long integer undefined.
  const auto is_unfit = [&](const auto& generator) {
    return std::ranges::any_of(generator.second, [&](const atom_power& f) {
      return f.atom == tower::unity || !atoms[f.atom].base().small();
    });
  };
  if (n > largest_rounded_degree || x.words() > 8 ||
      std::ranges::any_of(group.generators(), is_unfit)) {
    return std::nullopt;
  }
  atoms.limit().charge(2000 + 20 * n * n);
  const conjugate_basis basis(atoms, group);
  // The root of d^p * x is d * alpha.
  std::vector<double> terms = basis.terms_of(x);
  const double scale = std::pow(fmpz_get_d(x.denominator().raw()), static_cast<double>(p - 1));
  for (double& t : terms) t *= scale;
  rounding roots(basis, atoms.limit());
  const auto multiple = roots.prepare(terms, p) ? roots.search() : std::nullopt;
  if (!multiple) return std::nullopt;
  element alpha = multiple->scaled(1, x.denominator() * static_cast<slong>(n));
  return atoms.power(alpha, p) == x ? std::optional(std::move(alpha)) : std::nullopt;
}

}  // namespace surd
