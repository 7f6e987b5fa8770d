// Coefficients, derivatives and values in one variable, and the way to FLINT's resultants.
#include "sign/algebra.h"

#include <numeric>
#include "arith/resultant.h"
#include "field/polynomials.h"

namespace surd {
namespace {

/// FLINT's variables are the highest powers of ours in which f and g are polynomials. That saves
/// much where masses or lengths occur only squared. The eliminated variable comes first.
class chart {
 public:
  chart(const element& f, const element& g, atom_id v) : axes_{{v, 0}} {
    for (const element* x : {&f, &g}) {
      for (const term& t : x->terms()) {
        for (const auto& [id, e] : t.powers) {
          auto axis = std::ranges::find(axes_, id, &power::first);
          if (axis == axes_.end()) axis = axes_.insert(axis, {id, 0});
          axis->second = std::gcd(axis->second, e.num());
        }
      }
    }
  }

  std::int64_t main_stride() const { return axes_[0].second; }

  polynomial image_of(const element& f) const {
    polynomial result;
    for (const term& t : f.terms()) {
      polynomial_term& image = result.emplace_back(polynomial_term{{}, t.coefficient});
      for (const auto& [id, stride] : axes_) {
        image.exponents.push_back(exponent_of(id, t.powers).num() / stride);
      }
    }
    return result;
  }

  element element_from(const polynomial& f) const {
    std::vector<term> terms;
    for (const polynomial_term& t : f) {
      monomial m;
      for (std::size_t i = 0; i < axes_.size(); ++i) {
        const auto k = static_cast<std::int64_t>(t.exponents[i]);
        if (k != 0) m.push_back({axes_[i].first, checked_product(k, axes_[i].second)});
      }
      std::ranges::sort(m, {}, &atom_power::atom);
      terms.push_back({std::move(m), t.coefficient});
    }
    return {std::move(terms), 1};
  }

 private:
  using power = std::pair<atom_id, std::int64_t>;
  std::vector<power> axes_;
};

}  // namespace

std::vector<atom_id> variables_of(const tower& atoms, const element& x) {
  std::vector<atom_id> found = atoms.closure(x);
  std::erase_if(found, [&](atom_id id) { return !atoms[id].is_variable(); });
  return found;
}

std::optional<double> polynomial_degree(const tower& atoms, const element& x) {
  const bool under_root = x.any_power([&](const atom_power& f) {
    return is_radical(f) && atoms[f.atom].depends != dependence::algebraic;
  });
  return under_root ? std::nullopt : std::optional(total_degree(x));
}

std::map<std::int64_t, element> coefficients_in(const element& x, atom_id v) {
  std::map<std::int64_t, element> found;
  for (auto& [key, coefficient] :
       components_over(x, [v](const atom_power& f) { return f.atom == v; })) {
    found.emplace(exponent_of(v, key).num(), std::move(coefficient));
  }
  return found;
}

element derivative(const element& f, atom_id v) {
  std::vector<term> terms;
  for (const term& t : f.terms()) {
    const std::int64_t k = exponent_of(v, t.powers).num();
    if (k != 0) terms.push_back({t.powers / monomial{{v, 1}}, t.coefficient * k});
  }
  return {std::move(terms), f.denominator()};
}

element specialized(const tower& atoms, const element& f, atom_id v, const integer& num,
                    const integer& den) {
  std::int64_t degree = 0;
  for (const term& t : f.terms()) degree = std::max(degree, exponent_of(v, t.powers).num());
  if (degree == 0) return f;
  const double words = f.words() + static_cast<double>(degree) *
                                       static_cast<double>(num.bits() + den.bits()) / FLINT_BITS;
  budget::require_memory(8 * words * static_cast<double>(f.size()));
  atoms.limit().charge(static_cast<work>(f.size()) * (250 + 4 * multiplication_work(words, words)));
  std::vector<term> terms;
  for (const term& t : f.terms()) {
    const std::int64_t k = exponent_of(v, t.powers).num();
    terms.push_back({t.powers, t.coefficient * pow(num, k) * pow(den, degree - k)});
    std::erase_if(terms.back().powers, [v](const atom_power& x) { return x.atom == v; });
  }
  return {std::move(terms), 1};
}

element resultant(const tower& atoms, const element& f, const element& g, atom_id v) {
  const chart axes(f, g, v);
  return axes.element_from(resultant(axes.image_of(f), axes.image_of(g), 0, atoms.limit()));
}

element discriminant(const tower& atoms, const element& f, atom_id v) {
  const chart axes(f, {}, v);
  auto in_v = coefficients_in(f, v);
  // The roots of h(v^k) meet where those of h do, and where one of them is zero.
  const element at_zero = axes.main_stride() > 1 ? in_v[0] : element(1);
  if (in_v.rbegin()->first == axes.main_stride()) return at_zero;
  return atoms.multiply(at_zero,
                        axes.element_from(discriminant(axes.image_of(f), 0, atoms.limit())));
}

}  // namespace surd
