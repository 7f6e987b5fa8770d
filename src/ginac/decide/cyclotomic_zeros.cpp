// The test reads GiNaC's own pairs, since a graph of the input would cost more than the test.
#include "ginac/decide/cyclotomic_zeros.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "arith/unity_circuit.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/pairs.h"

namespace surd {
namespace {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)
using gate = unity_circuit::gate;

/// Below this, the value itself is cheap.
constexpr std::size_t fewest_pairs = 200;
/// Bounds the recursion.
constexpr int deepest_circuit = 32;

/// Whether two sums have the very same terms, with equal coefficients.
bool are_copies(const GiNaC::add& a, const GiNaC::add& b) {
  const auto same_number = [](const ex& x, const ex& y) {
    return ex_to<numeric>(x).is_equal(ex_to<numeric>(y));
  };
  return overall_coefficient_of(a).is_equal(overall_coefficient_of(b)) &&
         std::ranges::equal(pairs_of(a), pairs_of(b), [&](const expair& x, const expair& y) {
           return are_ex_trivially_equal(x.rest, y.rest) && same_number(x.coeff, y.coeff);
         });
}

/// Every function returns nothing for what is no polynomial in roots of unity.
class circuit_reader {
 public:
  circuit_reader(unity_circuit& circuit, budget& limit) : circuit_(circuit), limit_(limit) {}

  std::size_t pairs_read() const { return pairs_read_; }

  std::optional<gate> of(const ex& e, int depth = 0) {
    if (is_exactly_a<numeric>(e)) return of_number(ex_to<numeric>(e));
    if (depth > deepest_circuit) return std::nullopt;
    if (is_exactly_a<GiNaC::power>(e)) return of_power(e.op(0), e.op(1), depth);
    if (is_exactly_a<GiNaC::add>(e)) return of_shared_sum(e, depth);
    return is_exactly_a<mul>(e) ? of_product(ex_to<mul>(e), depth) : std::nullopt;
  }

 private:
  static std::optional<fraction> rational(const ex& e) {
    return is_exactly_a<numeric>(e) ? to_fraction(ex_to<numeric>(e)) : std::nullopt;
  }

  void count(std::size_t pairs) {
    pairs_read_ += pairs;
    limit_.charge(150 * static_cast<work>(pairs));
  }

  gate root(fraction e) {
    const auto [place, is_new] = roots_.try_emplace({e.num(), e.den()});
    if (is_new) place->second = circuit_.root(e);
    return place->second;
  }

  std::optional<gate> of_number(const numeric& z) {
    const auto x = to_fraction(z.real());
    const auto y = to_fraction(z.imag());
    if (!x || !y) return std::nullopt;
    std::vector<unity_circuit::multiple> terms{{root(0), *x}};
    if (*y != 0) terms.push_back({root({1, 2}), *y});
    return circuit_.sum(terms);
  }

  std::optional<gate> of_power(const ex& base, const ex& exponent, int depth) {
    const auto e = rational(exponent);
    if (e && rational(base) == fraction(-1)) return root(*e);
    const auto x = e && e->is_integer() && *e > 0 ? of(base, depth + 1) : std::nullopt;
    return x ? std::optional(raised(*x, e->num())) : std::nullopt;
  }

  gate raised(gate x, std::int64_t k) {
    if (k == 1) return x;
    const gate half = raised(x, k / 2);
    const gate square = circuit_.product(half, half);
    return k % 2 == 0 ? square : circuit_.product(square, x);
  }

  std::optional<gate> of_product(const mul& product, int depth) {
    count(pairs_of(product).size());
    std::optional<gate> total;
    if (product.nops() > pairs_of(product).size() &&
        !(total = of_number(overall_coefficient_of(product)))) {
      return std::nullopt;
    }
    for (const expair& pair : pairs_of(product)) {
      const auto factor = of_power(pair.rest, pair.coeff, depth);
      if (!factor) return std::nullopt;
      total = total ? circuit_.product(*total, *factor) : *factor;
    }
    return total;
  }

  /// GiNaC copies a sum into each product in which it takes out the content.
  std::optional<gate> of_shared_sum(const ex& e, int depth) {
    limit_.charge(15 * static_cast<work>(e.nops()));
    const auto known = sums_.find(e.gethash());
    if (known != sums_.end() &&
        are_copies(ex_to<GiNaC::add>(known->second.first), ex_to<GiNaC::add>(e))) {
      return known->second.second;
    }
    const auto made = of_sum(ex_to<GiNaC::add>(e), depth);
    if (made) sums_.insert_or_assign(e.gethash(), std::pair(e, *made));
    return made;
  }

  std::optional<gate> of_sum(const GiNaC::add& sum, int depth) {
    count(pairs_of(sum).size());
    std::vector<unity_circuit::multiple> terms;
    terms.reserve(sum.nops());
    for (const expair& pair : pairs_of(sum)) {
      auto x = of(pair.rest, depth + 1);
      const auto q = rational(pair.coeff);
      const auto scale = x && !q ? of(pair.coeff) : std::nullopt;
      if (!x || (!q && !scale)) return std::nullopt;
      terms.push_back({q ? *x : circuit_.product(*x, *scale), q.value_or(1)});
    }
    const auto constant = of_number(overall_coefficient_of(sum));
    if (!constant) return std::nullopt;
    terms.push_back({*constant, 1});
    return circuit_.sum(terms);
  }

  unity_circuit& circuit_;
  budget& limit_;
  std::size_t pairs_read_ = 0;
  std::map<std::pair<std::int64_t, std::int64_t>, gate> roots_;
  std::unordered_map<unsigned, std::pair<ex, gate>> sums_;  ///< By GiNaC's hash.
};

}  // namespace

ex without_cyclotomic_zeros(workspace& w, const ex& e) {
  const bool several = is_exactly_a<lst>(e) || is_exactly_a<matrix>(e);
  const exvector entries = several ? operands_of(e) : exvector{e};
  // Where the reading gives up depends on GiNaC's order. So it is charged only if it is used.
  budget reading = w.limit;
  unity_circuit circuit;
  circuit_reader read(circuit, reading);
  std::vector<gate> gates;
  // The circuit's numbers must fit a word. The tower's need not, so nothing is lost at a limit.
  reading.try_optional(effort::quarter, [&] {
    for (const ex& entry : entries) {
      const auto made = read.of(entry);
      if (!made) return;
      gates.push_back(*made);
    }
  });
  if (gates.size() < entries.size() || read.pairs_read() < fewest_pairs) return e;
  std::vector<gate> zeros;
  w.limit.try_optional(effort::quarter, [&] {
    w.limit.charge(reading.spent() - w.limit.spent());
    zeros = circuit.zeros_among(gates, w.limit);
  });
  if (zeros.empty()) return e;
  // One entry stands for all in the last check.
  const ex& first = entries[std::ranges::find(gates, zeros[0]) - gates.begin()];
  const node_id zero = w.graph.insert(0);
  if (verified(w, w.graph.insert(first), zero) != zero) return e;
  std::ranges::sort(zeros);
  exvector kept = entries;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (std::ranges::binary_search(zeros, gates[i])) kept[i] = 0;
  }
  return several ? with_operands(e, entries, kept) : kept[0];
}

}  // namespace surd
