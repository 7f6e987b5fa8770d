#include "support/shape.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <sstream>

namespace support {

using namespace GiNaC;

namespace {

int depth_with(node_memo<int>& memo, const ex& e) {
  // Not is_real(), since CLN leaves the square of I a complex number.
  if (is_a<numeric>(e)) return ex_to<numeric>(e).imag().is_zero() ? 0 : 1;
  return memo.get(e, [&] {
    int deepest = 0;
    for (const ex& operand : e) deepest = std::max(deepest, depth_with(memo, operand));
    return deepest + (is_root(e) ? 1 : 0);
  });
}

bool has_exposed_root(const ex& e) {
  if (is_root(e)) return true;
  if (is_a<function>(e) || (is_a<power>(e) && !is_rational_number(e.op(1)))) return false;
  return std::any_of(e.begin(), e.end(), has_exposed_root);
}

/// A text for one of e and -e, which is the same for both.
struct signed_text {
  std::string text;
  bool negated = false;

  std::string with_sign() const { return (negated ? "-" : "+") + text; }
};

signed_text render(const ex& e, const renaming& names);

signed_text render_sum(const ex& e, const renaming& names) {
  std::vector<signed_text> terms;
  for (const ex& term : e) terms.push_back(render(term, names));
  std::ranges::sort(terms, {}, &signed_text::text);
  signed_text sum{"(", terms.front().negated};
  for (signed_text& term : terms) {
    term.negated = term.negated != sum.negated;
    sum.text += term.with_sign();
  }
  sum.text += ")";
  return sum;
}

// Whether u*sqrt(u) merges depends on the sign that u was given, so whole powers are split off.
signed_text render_product(const exvector& factors, const renaming& names) {
  std::map<std::string, numeric> exponents;
  signed_text product;
  for (const ex& factor : factors) {
    const bool raised = is_a<power>(factor) && is_rational_number(factor.op(1));
    const signed_text base = render(raised ? factor.op(0) : factor, names);
    const numeric exponent = raised ? ex_to<numeric>(factor.op(1)) : numeric(1);
    const numeric fraction = mod(exponent.numer(), exponent.denom()) / exponent.denom();
    const numeric whole = exponent - fraction;
    exponents[base.text] += whole;
    exponents["(" + base.with_sign() + ")"] += fraction;
    if (base.negated && whole.is_odd()) product.negated = !product.negated;
  }
  for (const auto& [base, exponent] : exponents) {
    if (base == "1" || exponent.is_zero()) continue;
    if (!product.text.empty()) product.text += "*";
    product.text += exponent == 1 ? base : base + "^" + to_text(exponent);
  }
  return product;
}

signed_text render(const ex& e, const renaming& names) {
  if (is_a<numeric>(e)) {
    const bool negated = ex_to<numeric>(e).csgn() < 0;
    const std::string text = to_text(negated ? -e : e);
    return {ex_to<numeric>(e).is_integer() ? text : "[" + text + "]", negated};
  }
  if (is_a<add>(e)) return render_sum(e, names);
  if (is_a<mul>(e)) return render_product(exvector(e.begin(), e.end()), names);
  if (is_a<power>(e) && is_rational_number(e.op(1))) return render_product({e}, names);
  if (is_a<symbol>(e) && names.contains(to_text(e))) return {names.at(to_text(e))};
  if (e.nops() == 0) return {to_text(e)};
  std::string text =
      is_a<function>(e) ? ex_to<function>(e).get_name() : ex_to<basic>(e).class_name();
  if (is_a<fderivative>(e)) {
    for (const unsigned k : ex_to<fderivative>(e).derivatives()) text += "'" + std::to_string(k);
  }
  for (const ex& operand : e) text += "{" + render(operand, names).with_sign() + "}";
  return {text};
}

}  // namespace

bool is_rational_number(const ex& e) { return is_a<numeric>(e) && ex_to<numeric>(e).is_rational(); }

bool is_root(const ex& e) {
  return is_a<power>(e) && is_rational_number(e.op(1)) && !ex_to<numeric>(e.op(1)).is_integer();
}

bool is_container(const ex& e) { return is_a<lst>(e) || is_a<matrix>(e) || is_a<relational>(e); }

bool any_part(const ex& e, const std::function<bool(const ex&)>& test) {
  node_memo<bool> memo;
  const std::function<bool(const ex&)> search = [&](const ex& part) {
    return memo.get(part, [&] {
      return test(part) || std::any_of(part.begin(), part.end(), std::cref(search));
    });
  };
  return search(e);
}

bool is_radical_constant(const ex& e) {
  return !any_part(e, [](const ex& part) {
    if (is_a<numeric>(part)) return !ex_to<numeric>(part).is_crational();
    if (is_a<power>(part)) return !is_rational_number(part.op(1));
    return !is_a<add>(part) && !is_a<mul>(part);
  });
}

bool has_abs(const ex& e) {
  return any_part(e, [](const ex& part) { return is_ex_the_function(part, abs); });
}

int depth_of(const ex& e) {
  node_memo<int> memo;
  return depth_with(memo, e);
}

root_indices indices_of(const ex& e) {
  root_indices indices;
  any_part(e, [&](const ex& part) {
    if (is_root(part)) {
      long& index = indices.try_emplace(part.op(0), 1).first->second;
      index = std::lcm(index, ex_to<numeric>(part.op(1)).denom().to_long());
    }
    return false;
  });
  return indices;
}

exvector radical_denominators(const ex& e) {
  exvector found;
  any_part(e, [&](const ex& part) {
    if (is_a<power>(part) && is_rational_number(part.op(1)) &&
        ex_to<numeric>(part.op(1)).is_negative() && has_exposed_root(part)) {
      found.push_back(part);
    }
    return false;
  });
  return found;
}

std::string canonical_text(const ex& e, const renaming& names) {
  return render(e, names).with_sign();
}

std::string to_text(const ex& e) {
  std::ostringstream out;
  out << e;
  return out.str();
}

}  // namespace support
