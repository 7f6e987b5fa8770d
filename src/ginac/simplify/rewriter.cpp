// Compares a node with the spellings of its value.
#include "ginac/simplify/rewriter.h"

#include "field/cyclotomic.h"
#include "ginac/convert/moduli.h"
#include "ginac/convert/rebuild.h"
#include "ginac/simplify/operand_groups.h"
#include "root/normal_form.h"
#include "sign/sign.h"

namespace surd {

namespace {

/// denest tries a rationalized form only if the denominator's field is this small.
constexpr double rationalized_degree = 8;

}  // namespace

rewriter::rewriter(workspace& w, goal aim)
    : w_(w),
      c_(w.field),
      graph_(w.graph),
      aim_(aim),
      style_{grouping::shortest, aim == goal::rationalize},
      writer_(w.field, w.graph, w.variables, style_) {}

bool rewriter::is_gain(node_id candidate, node_id current) const {
  const cost& now = graph_[current].size;
  const cost& then = graph_[candidate].size;
  // Tidying polynomials is not denest's business.
  const bool simpler_radicals = aim_ == goal::rationalize || !graph_[current].has_symbol ||
                                then.depth < now.depth || then.radicands < now.radicands ||
                                then.denominators < now.denominators;
  return simpler_radicals && then.depth <= now.depth && style_.prefers(then, now);
}

std::optional<node_id> rewriter::respelled(node_id current, const quotient& value) {
  std::optional<node_id> best;
  const auto consider = [&](const quotient& x) {
    // A spelling has at least one name or number for each few terms, unless it is factored.
    const bool hopeless = aim_ == goal::denest &&
                          depth(c_.atoms, x) >= graph_[current].size.depth &&
                          !x.num.any_power([&](const atom_power& f) {
                            return c_.atoms[f.atom].is<modulus_atom>();
                          }) &&
                          static_cast<double>(x.num.size()) > 4 * graph_[current].size.length;
    if (hopeless) return;
    const auto candidate = writer_.write(x);
    if (candidate && is_gain(*candidate, best.value_or(current))) best = candidate;
  };
  const quotient plain =
      aim_ == goal::rationalize ? rationalized(c_, value) : w_.values.with_plain_denominator(value);
  if (aim_ == goal::rationalize && plain.den.has_radicals()) return std::nullopt;
  consider(plain);
  // The 24th roots of unity can be written with I and square roots.
  if (const std::int64_t n = unity_index(plain.num); n > 2 && 12 % n == 0) {
    consider({cyclotomic_normal_form(c_.atoms, c_.base, plain.num), plain.den});
  }
  if (aim_ == goal::denest && plain.den.has_radicals() &&
      monomial_group::of_tower(c_.atoms, plain.den).order() <= rationalized_degree) {
    const quotient rational = rationalized(c_, plain);
    if (!signs_of(c_, rational.den).allows(signs::zero)) consider(rational);
  }
  return best;
}

bool rewriter::speculate(const std::function<void()>& expand) {
  try {
    const budget::allowance share(w_.limit, std::min(w_.limit.remaining(), w_.limit.total() / 32));
    expand();
    return true;
  } catch (const limit_reached&) {
    cut_short_ = true;
    return false;
  }
}

bool rewriter::is_affordable(node_id id) {
  const node& n = graph_[id];
  if (!n.exact || unaffordable_.contains(id)) return false;
  if (w_.values.has_value(id) || speculate([&] { w_.values.value(id); })) return true;
  unaffordable_.insert(id);
  return false;
}

node_id rewriter::improve(node_id id) {
  const node& n = graph_[id];
  // rationalize also takes I out of a denominator.
  if (aim_ == goal::denest ? !n.has_radical : n.size.depth == 0) return id;
  if (!n.is_arithmetic()) {
    return !n.has_symbol && is_transparent(w_.graph, n) && is_affordable(id) ? improve_whole(id)
                                                                             : id;
  }
  const node_id better = n.is == node::kind::sum       ? improve_sum(id)
                         : n.is == node::kind::product ? improve_product(id)
                         : n.exact                     ? improve_power(id)
                                                       : id;
  // What holds an unaffordable part is not worth trying.
  if (!n.is_root &&
      std::ranges::any_of(n.children, [&](node_id k) { return unaffordable_.contains(k); })) {
    unaffordable_.insert(id);
  }
  return better;
}

node_id rewriter::improve_whole(node_id id) {
  return respelled(id, simplified(c_, w_.values.value(id))).value_or(id);
}

std::optional<node_id> rewriter::combined(node::kind operation, const group& members) {
  const auto current = join(graph_, operation, members);
  if (!current || !is_affordable(*current)) return std::nullopt;
  const node_id best = improve_whole(*current);
  return best == current ? std::nullopt : std::optional(best);
}

node_id rewriter::merge_plain_operands(node_id id) {
  const node& n = graph_[id];
  if (n.is != node::kind::sum && n.is != node::kind::product) return id;
  const group plain =
      those(n.children, [&](node_id k) { return graph_[k].exact && !graph_[k].has_radical; });
  const auto is_monomial = [&](node_id k) { return !graph_[k].has_sum; };
  if (plain.size() < 2 || std::ranges::all_of(plain, is_monomial)) return id;
  const auto current = join(graph_, n.is, plain);
  if (!current || !is_affordable(*current)) return id;
  const quotient& value = w_.values.value(*current);
  const cost& size = graph_[*current].size;
  // Only a collapse is our business.
  const auto terms = static_cast<double>(value.num.size() + value.den.size() - 1);
  if (2 * terms > size.length) return id;
  const auto merged = writer_.write(value);
  if (!merged || !style_.prefers(graph_[*merged].size, size)) return id;
  group operands = apart_from(n.children, plain);
  operands.push_back(*merged);
  return join(graph_, n.is, operands).value_or(id);
}

}  // namespace surd
