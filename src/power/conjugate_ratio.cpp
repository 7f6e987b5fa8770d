// The root as a common eigenvector of the conjugations (after Blömer Lemma 13 and §5).
//
// Let sigma conjugate one deepest atom. If gamma = b * alpha^p, then b all but drops out of
// sigma(gamma)/gamma, which leaves a few candidates for lambda = sigma(alpha)/alpha. The equation
// sigma(alpha) = lambda * alpha is linear in alpha's coordinates, so a lattice solves it, and each
// further atom narrows the solutions until only the shallower multiples of alpha remain.
//
// With a term v of alpha, gamma holds p * b * v^(p-1) * alpha. So unless terms cancel, a multiple
// of alpha lies in the span of gamma's own monomials, however large the field is.
//
// Variables take algebraically independent values, at which digits show every polynomial identity.
#include "power/conjugate_ratio.h"

#include <set>

#include "field/cyclotomic.h"
#include "field/norm.h"
#include "field/polynomials.h"
#include "power/recovery.h"

namespace surd {
namespace {

/// The roots that people write have few terms, so the spans start small and double.
constexpr std::size_t first_dimension = 6;
/// With this many terms, a square is also tried as a fourth power.
constexpr std::size_t long_power = 48;

/// Values at a point that no polynomial knows, and that lies on no cut. The k-th variable is the
/// exponential of a multiple of the square root of the k-th prime (Lindemann and Weierstrass).
class generic_point {
 public:
  explicit generic_point(context& c) : c_(c) {}

  ball of(const element& x, slong precision) {
    ball total(precision);
    for (const term& t : x.terms()) {
      c_.limit.charge(200 + 2 * ball_work(precision));
      total += of(t.powers, precision) * ball(t.coefficient, precision);
    }
    return total / ball(x.denominator(), precision);
  }

  /// With the terms of class j turned by the j-th power of a root of unity.
  ball of_conjugate(const grading& sigma, const element& x, slong precision) {
    ball total(precision);
    for (const auto& [j, part] : sigma.split(x)) {
      total += of(part, precision) * of(root_of_unity({2 * j, sigma.classes}), precision);
    }
    return total;
  }

 private:
  const ball& of(const monomial& m, slong precision) {
    auto& known = values_[precision];
    if (const auto found = known.find(m); found != known.end()) return found->second;
    return known.emplace(m, evaluate(m, precision)).first->second;
  }

  ball evaluate(const monomial& m, slong precision) {
    if (c_.atoms.depends(element(m)) == dependence::algebraic) return c_.numbers.of(m, precision);
    if (m.size() > 1) {
      return of(monomial{m[0]}, precision) * of(monomial(m.begin() + 1, m.end()), precision);
    }
    c_.limit.charge(200 * ball_work(precision));
    const auto [id, e] = m[0];
    if (!c_.atoms[id].is_variable()) return pow(of(c_.atoms[id].radicand, precision), e);
    const auto [place, fresh] = primes_.try_emplace(id, last_prime_);
    if (fresh) last_prime_ = n_nextprime(last_prime_, 1);
    ball z = ball::unity({1, 32}, precision) /
             pow(ball(static_cast<slong>(place->second), precision), {1, 2});
    acb_exp(z.raw(), z.raw(), precision);
    return pow(z, e);
  }

  context& c_;
  std::map<atom_id, ulong> primes_;
  ulong last_prime_ = 2;
  std::map<slong, std::map<monomial, ball, monomial_order>> values_;
};

class eigenvector_search {
 public:
  /// For gamma = b * alpha^p, where alpha is itself a power with the exponent `inner`.
  eigenvector_search(context& c, int depth, const element& gamma, std::int64_t p,
                     std::int64_t inner = 1)
      : c_(c),
        depth_(depth),
        gamma_(gamma),
        delta_(gamma.without(gamma.common_monomial()).primitive_part()),
        p_(p * inner),
        inner_(inner),
        point_(c) {
    for (const auto& [id, n] : periods_of(c.atoms, delta_, depth)) sigmas_.push_back({id, 0, n, n});
    // The first conjugation meets the largest lattices, once for each of its eigenvalues.
    std::ranges::stable_sort(sigmas_, {}, &grading::period);
  }

  const element& delta() const { return delta_; }
  double first_period() const { return static_cast<double>(sigmas_.front().period); }

  /// A hidden relation can make a conjugate zero, and roots of unity have no such conjugates.
  bool applies() {
    if (sigmas_.empty() || (depth_ == 1 && unity_index(delta_) > 2)) return false;
    const slong precision = 256 + 4 * delta_.bits();
    return is_nonzero(delta_) && std::ranges::all_of(sigmas_, [&](const grading& sigma) {
             return point_.of_conjugate(sigma, delta_, precision).accurate_bits() >= 8;
           });
  }

  /// `closed` says that the span is closed under multiplication by the deepest atoms.
  std::optional<decomposition> in_span(const std::vector<monomial>& basis, slong bits,
                                       bool closed) {
    bits_ = bits;
    closed_ = closed;
    return narrow(std::vector<element>(basis.begin(), basis.end()), 0);
  }

 private:
  bool is_nonzero(const element& x) {
    return point_.of(x, 256 + 4 * delta_.bits()).accurate_bits() >= 8;
  }

  std::optional<decomposition> narrow(std::vector<element> span, std::size_t step) {
    if (step == sigmas_.size()) {
      const element alpha = c_.atoms.power(std::ranges::min(span, {}, bulk_of), inner_);
      return certify(c_, depth_, gamma_, alpha, p_ / inner_);
    }
    const grading& sigma = sigmas_[step];
    const auto root = steady_root(
        c_.limit,
        [&](slong precision) {
          return point_.of_conjugate(sigma, delta_, precision) / point_.of(delta_, precision);
        },
        p_);
    std::map<slong, images> known;
    // lambda is the root times a (p*n)-th root of unity. The p-th roots of unity come first, which
    // is right if b holds no deepest atom. In a closed span, alpha can take up any n-th one.
    const std::int64_t n = sigma.period;
    const std::int64_t turns = checked_product(p_, n);
    for (std::int64_t k = 0; k < (closed_ ? p_ : turns); ++k) {
      const element turn = root_of_unity({2 * (closed_ ? k : k % p_ * n + k / p_), turns});
      const auto numbers = [&](slong precision) {
        if (!known.contains(precision)) {
          known.emplace(precision, images_of(span, sigma, root(precision)));
        }
        const ball zeta = point_.of(turn, precision);
        std::vector<ball> values;
        c_.limit.charge(4 * ball_work(precision) * static_cast<work>(span.size()));
        for (const auto& [conjugate, scaled] : known.at(precision)) {
          values.push_back(conjugate - zeta * scaled);
        }
        return values;
      };
      std::vector<element> solutions =
          combinations(span, short_relations(numbers, bits_, c_.limit));
      if (solutions.empty()) continue;
      if (auto found = narrow(std::move(solutions), step + 1)) return found;
    }
    return std::nullopt;
  }

  /// sigma(x) and factor * x, for each x of a span.
  using images = std::vector<std::pair<ball, ball>>;

  images images_of(const std::vector<element>& span, const grading& sigma, const ball& factor) {
    images found;
    for (const element& x : span) {
      found.emplace_back(point_.of_conjugate(sigma, x, factor.precision()),
                         factor * point_.of(x, factor.precision()));
    }
    return found;
  }

  /// Leaves out the zeros that come from relations among the shallower atoms.
  std::vector<element> combinations(const std::vector<element>& span,
                                    const std::vector<integer_vector>& relations) {
    std::vector<element> found;
    for (const integer_vector& relation : relations) {
      std::vector<element> terms;
      for (std::size_t i = 0; i < span.size(); ++i) terms.push_back(span[i].scaled(relation[i]));
      element x = c_.atoms.add(std::move(terms));
      if (!x.is_zero() && is_nonzero(x)) found.push_back(std::move(x));
    }
    return found;
  }

  context& c_;
  int depth_;
  const element& gamma_;
  element delta_;
  std::int64_t p_;
  std::int64_t inner_;
  generic_point point_;
  std::vector<grading> sigmas_;
  slong bits_ = 0;
  bool closed_ = false;
};

/// Those that hold the fewest factors first. They are alpha's own, as a rule.
std::vector<monomial> monomials_by_weight(const element& x) {
  std::vector<monomial> found;
  for (const term& t : x.terms()) found.push_back(t.powers);
  std::ranges::stable_sort(found, {}, [](const monomial& m) {
    std::pair<double, double> weight;
    for (const atom_power& f : m) {
      weight.first += is_radical(f) ? 1 : f.exponent.approximation();
      weight.second += f.exponent.approximation();
    }
    return weight;
  });
  return found;
}

std::optional<decomposition> in_growing_spans(context& c, int depth, const element& gamma,
                                              std::int64_t p, double rival) {
  eigenvector_search search(c, depth, gamma, p);
  if (!search.applies()) return std::nullopt;
  const std::vector<monomial> all = monomials_by_weight(search.delta());
  std::vector<monomial> basis;
  for (std::size_t size = first_dimension; basis.size() < all.size(); size *= 2) {
    const std::size_t taken = 4 * all.size() <= 5 * size ? all.size() : size;
    // A lattice costs about the fourth power of its dimension.
    const double share = static_cast<double>(taken) / rival;
    if (search.first_period() * share * share * share * share > 0.5) break;
    basis.assign(all.begin(), all.begin() + static_cast<std::ptrdiff_t>(taken));
    const slong bits = search.delta().bits() / p;
    if (auto found = search.in_span(basis, bits + 3, false)) return found;
    // The root of a long fourth power is far sparser than its square.
    if (p == 2 && size <= 4 * first_dimension && all.size() >= long_power) {
      eigenvector_search fourth(c, depth, gamma, 2, 2);
      if (auto found = fourth.in_span(basis, bits / 2 + 3, false)) return found;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<decomposition> by_sparse_ratio(context& c, int depth, const element& gamma,
                                             std::int64_t p, double rival) {
  // With symbols there may be no rival, and then a limit must show.
  if (c.atoms.depends(gamma) != dependence::algebraic) {
    return in_growing_spans(c, depth, gamma, p, rival);
  }
  std::optional<decomposition> found;
  // The rest is for the rival, or for a root that is already known.
  c.limit.try_optional(effort::most, [&] { found = in_growing_spans(c, depth, gamma, p, rival); });
  return found;
}

std::optional<decomposition> by_conjugate_ratio(context& c, int depth, const element& gamma,
                                                std::int64_t p) {
  eigenvector_search search(c, depth, gamma, p);
  if (!search.applies()) return std::nullopt;
  const element& delta = search.delta();
  // A monomial that all terms share belongs to b, and would only enlarge the field.
  auto group = monomial_group::of_ratios(delta, c.limit);
  group.insert_radicands(c.atoms, delta);
  close_under_relations(c.base, group);
  std::set<monomial, monomial_order> powers{{}};
  for (const term& t : delta.terms()) powers.insert(t.powers / radical_part(t.powers));
  const std::vector<monomial> radicals = independent_members(c.atoms, group);
  const auto size = static_cast<double>(powers.size() * radicals.size());
  budget::require_memory(64 * size * size);
  std::vector<monomial> basis;
  for (const monomial& m : powers) {
    for (const monomial& radical : radicals) basis.push_back(m * radical);
  }
  if (auto found = search.in_span(basis, delta.bits() / p + 3, true)) return found;
  return search.in_span(basis, root_height(c.atoms, delta, p), true);
}

}  // namespace surd
