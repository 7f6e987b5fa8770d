// The rewrites of powers and roots.
#include "ginac/convert/rebuild.h"
#include "ginac/convert/surds.h"
#include "ginac/graph/numbers.h"
#include "ginac/simplify/rewriter.h"
#include "sign/sign.h"

namespace surd {

using GiNaC::ex;
using GiNaC::exvector;

namespace {

/// Whether the root came into the tower as it was written.
bool is_own_atom(const tower& atoms, const quotient& value, const quotient& base) {
  if (!value.is_whole() || !base.is_whole() || value.num.size() != 1) return false;
  const monomial& m = value.num.leading().powers;
  return m.size() == 1 && m[0].atom != tower::unity && !atoms[m[0].atom].is<modulus_atom>() &&
         atoms[m[0].atom].radicand == base.num;
}

}  // namespace

/// (f^k * g)^e = |f|^(k*e) * (+-g)^e for a real f, which spares expanding f^k.
std::optional<node_id> rewriter::with_factors_pulled_out(const node& root) {
  const node& base = graph_[root.children[0]];
  exvector outside;
  exvector inside;
  for (const node_id id :
       base.is == node::kind::product ? base.children : group{root.children[0]}) {
    const node& factor = graph_[id];
    const bool whole_power = factor.is == node::kind::power && !factor.is_root && factor.exponent;
    const fraction e = whole_power ? *factor.exponent * *root.exponent : 0;
    const signs sign =
        e >= 1 || e <= -1 ? signs_of(c_, w_.values.value(factor.children[0])) : signs::any;
    const bool even = whole_power && factor.exponent->num() % 2 == 0;
    if (!sign.is_one_sided() && !(sign.within(signs::real) && even && e.is_integer())) {
      inside.push_back(factor.expression);
      continue;
    }
    const ex& f = graph_[factor.children[0]].expression;
    if (!sign.is_one_sided() && graph_[factor.children[0]].has_imaginary) return std::nullopt;
    const bool plain = sign.within(signs::nonnegative) || (e.is_integer() && e.num() % 2 == 0);
    const ex size = plain ? f : sign.is_one_sided() ? -f : GiNaC::abs(f);
    const auto pulled = faithful_power(graph_, w_.limit, graph_.insert(size), to_numeric(e), true);
    if (!pulled) return std::nullopt;
    outside.push_back(*pulled);
    if (!even && !sign.within(signs::nonnegative)) inside.emplace_back(-1);
  }
  if (outside.empty()) return std::nullopt;
  const auto rest =
      faithful_power(graph_, w_.limit, graph_.insert(GiNaC::dynallocate<GiNaC::mul>(inside)),
                     to_numeric(*root.exponent));
  if (!rest) return std::nullopt;
  outside.push_back(*rest);
  return graph_.insert(GiNaC::dynallocate<GiNaC::mul>(outside));
}

/// The root of a rational with its whole powers taken out and the rest left under one root.
std::optional<node_id> rewriter::reduced_surd(const node& root) {
  const node& base = graph_[root.children[0]];
  const fraction e = *root.exponent;
  if (base.is != node::kind::number || !base.number().is_integer() || e.den() < 4) {
    return std::nullopt;
  }
  const integer n = to_integer(base.number());
  const auto [outside, inside] = split_powers(abs(n), e.den(), w_.limit);
  if (outside.is_one()) return std::nullopt;
  return graph_.insert(
      GiNaC::pow(ex(to_numeric(outside.leading().coefficient)), to_numeric(fraction(e.num()))) *
      GiNaC::pow(ex(to_numeric(inside * n.sign())), to_numeric(e)));
}

node_id rewriter::improve_power(node_id id) {
  const node& n = graph_[id];
  if (!n.exponent) exponent_too_large();
  if (!n.is_root && aim_ == goal::denest) {
    // A whole power of a symbolic sum only grows, but an inverse may hide a division by zero.
    if (n.has_symbol && *n.exponent > 0) return id;
    if (unaffordable_.contains(n.children[0]) || !is_affordable(id) || n.has_symbol) return id;
  }
  if (n.is_root && n.has_symbol) {
    const auto pulled = with_factors_pulled_out(n);
    if (pulled && is_gain(*pulled, id)) return *pulled;
  }
  const quotient& value = w_.values.value(id);
  if (n.is_root && *n.exponent > 0 &&
      is_own_atom(c_.atoms, value, w_.values.value(n.children[0]))) {
    return id;
  }
  const node_id best = improve_whole(id);
  const auto surd = n.is_root ? reduced_surd(n) : std::nullopt;
  return surd && is_gain(*surd, best) ? *surd : best;
}

}  // namespace surd
