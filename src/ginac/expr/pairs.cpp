// Reads and writes the pairs inside GiNaC's sums and products.
#include "ginac/expr/pairs.h"

#include <algorithm>

#include "ginac/expr/classes.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

// GiNaC shows these members to derived classes only.
struct member_access : expairseq {
  static const epvector& pairs(const expairseq& e) { return e.*(&member_access::seq); }
  static const ex& coefficient(const expairseq& e) { return e.*(&member_access::overall_coeff); }

  /// The product with just these members, which must be in GiNaC's order.
  static ex product(epvector factors, const ex& coefficient) {
    mul& made = dynallocate<mul>();
    made.*(&member_access::seq) = std::move(factors);
    made.*(&member_access::overall_coeff) = coefficient;
    return made.setflag(status_flags::evaluated);
  }
};

bool is_one(const ex& number) {
  // Never destroyed, since the destructor of a global may call us.
  static const numeric& one = *new numeric(1);
  return ex_to<numeric>(number).is_equal(one);
}

ex factor_of(const expair& pair) {
  return is_one(pair.coeff) ? pair.rest : settled_power(pair.rest, pair.coeff);
}

ex term_of(const expair& pair) {
  const ex& rest = pair.rest;
  if (is_one(pair.coeff)) return rest;
  if (is_just<mul>(rest) && is_one(member_access::coefficient(ex_to<mul>(rest)))) {
    return member_access::product(pairs_of(ex_to<mul>(rest)), pair.coeff);
  }
  if (is_just<symbol>(rest)) return member_access::product({{rest, 1}}, pair.coeff);
  if (is_just<power>(rest) && is_just<numeric>(rest.op(1))) {
    return member_access::product({{rest.op(0), rest.op(1)}}, pair.coeff);
  }
  return dynallocate<mul>(rest, pair.coeff).setflag(status_flags::evaluated);
}

bool is_surd(const ex& e) {
  return is_just<power>(e) && is_just<numeric>(e.op(0)) && is_just<numeric>(e.op(1));
}

/// GiNaC merges a sum with its own root only if it happens to give the two the same sign.
ex with_opposites_merged(const ex& e) {
  if (!is_just<mul>(e)) return e;
  const epvector& pairs = pairs_of(ex_to<mul>(e));
  const auto is_sum = [](const expair& pair, bool whole) {
    return is_just<add>(pair.rest) && pair.coeff.info(info_flags::rational) &&
           pair.coeff.info(info_flags::integer) == whole;
  };
  for (const expair& root : pairs) {
    if (!is_sum(root, false)) continue;
    const ex opposite = -root.rest;
    for (const expair& factor : pairs) {
      if (!is_sum(factor, true) || !factor.rest.is_equal(opposite)) continue;
      epvector merged;
      for (const expair& pair : pairs) {
        if (&pair != &factor) {
          merged.emplace_back(pair.rest, &pair == &root ? root.coeff + factor.coeff : pair.coeff);
        }
      }
      const ex& coefficient = member_access::coefficient(ex_to<mul>(e));
      return with_opposites_merged(dynallocate<mul>(
          std::move(merged), factor.coeff.info(info_flags::odd) ? -coefficient : coefficient));
    }
  }
  return e;
}

}  // namespace

const epvector& pairs_of(const expairseq& e) { return member_access::pairs(e); }

const numeric& overall_coefficient_of(const expairseq& e) {
  return ex_to<numeric>(member_access::coefficient(e));
}

ex settled_power(const ex& base, const ex& exponent) {
  return dynallocate<power>(base, exponent).setflag(status_flags::evaluated);
}

exvector terms_of(const add& sum) {
  exvector terms;
  terms.reserve(sum.nops());
  for (const expair& pair : pairs_of(sum)) terms.push_back(term_of(pair));
  if (sum.nops() > terms.size()) terms.push_back(member_access::coefficient(sum));
  return terms;
}

exvector factors_of(const mul& product) {
  exvector factors;
  factors.reserve(product.nops());
  for (const expair& pair : pairs_of(product)) factors.push_back(factor_of(pair));
  if (product.nops() > factors.size()) factors.push_back(member_access::coefficient(product));
  return factors;
}

ex sum_of(const exvector& terms) {
  if (terms.size() == 1) return terms[0];
  epvector pairs;
  pairs.reserve(terms.size());
  numeric constant;
  const ex one = 1;
  for (const ex& t : terms) {
    if (is_just<numeric>(t)) {
      constant += ex_to<numeric>(t);
    } else if (is_just<add>(t)) {
      constant += ex_to<numeric>(member_access::coefficient(ex_to<add>(t)));
      pairs.insert(pairs.end(), pairs_of(ex_to<add>(t)).begin(), pairs_of(ex_to<add>(t)).end());
    } else if (!is_just<mul>(t) || t.nops() == pairs_of(ex_to<mul>(t)).size()) {
      pairs.emplace_back(t, one);
    } else {
      const epvector& factors = pairs_of(ex_to<mul>(t));
      pairs.emplace_back(
          factors.size() == 1 ? factor_of(factors[0]) : member_access::product(factors, one),
          member_access::coefficient(ex_to<mul>(t)));
    }
  }
  return dynallocate<add>(std::move(pairs), constant);
}

ex product_of(const exvector& factors) {
  if (factors.size() == 1) return factors[0];
  if (factors.size() == 2) {
    const bool first = is_surd(factors[0]);
    const ex& surd = factors[first ? 0 : 1];
    const ex& scale = factors[first ? 1 : 0];
    if (is_surd(surd) && is_just<numeric>(scale) && !ex_to<numeric>(scale).is_zero()) {
      return term_of({surd, scale});
    }
  }
  const mul& product = dynallocate<mul>(factors);
  // Surds with distinct bases, and a coefficient, are already as GiNaC would have them.
  const auto surds = static_cast<std::size_t>(std::ranges::count_if(factors, is_surd));
  const bool settled =
      surds > 0 && pairs_of(product).size() == surds &&
      !member_access::coefficient(product).is_zero() &&
      std::ranges::all_of(factors, [](const ex& f) { return is_just<numeric>(f) || is_surd(f); });
  if (!settled) return with_opposites_merged(product);
  const ex held = product.setflag(status_flags::evaluated);
  return held.nops() == 1 ? factor_of(pairs_of(product)[0]) : held;
}

}  // namespace surd
