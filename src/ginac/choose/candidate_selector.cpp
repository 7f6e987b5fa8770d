// Value first, then spelling: takes a node's value, cancels in it, and lets the few whole
// spellings of that compete with the node.
#include "ginac/choose/candidate_selector.h"

#include "ginac/choose/term_groups.h"
#include "root/cancellation.h"

namespace surd {

candidate_selector::candidate_selector(workspace& w, goal aim)
    : w_(w),
      aim_(aim),
      goal_{grouping::shortest, aim == goal::rationalize},
      shares_(w.limit),
      values_(w, shares_),
      bases_(w, shares_, values_),
      products_(w, values_.table(), bases_, goal_),
      constants_(w, goal_),
      coefficients_(w.graph, w.limit) {}

void candidate_selector::begin(node_id top) {
  bases_.forget();
  products_.forget();
  bases_.learn(top);
}

bool candidate_selector::is_gain(node_id candidate, node_id current) {
  const cost& now = w_.graph[current].cost;
  const cost& then = w_.graph[candidate].cost;
  if (aim_ == goal::rationalize) return then.depth <= now.depth && goal_.prefers(then, now);
  // Among spellings of one length, a symbolic one stays as the user wrote it.
  const bool shorter = w_.graph[current].is_radical_constant()
                           ? then.rank() < now.rank()
                           : std::tuple(then.size(), then.inner_roots, then.radicands) <
                                 std::tuple(now.size(), now.inner_roots, now.radicands);
  const bool gain = then.depth != now.depth ? then.depth < now.depth
                                            : shorter && then.leaves <= now.leaves &&
                                                  then.inner_roots <= now.inner_roots;
  return gain && (aim_ == goal::denest || coefficients_.keeps(candidate, current));
}

node_id candidate_selector::best_of(const std::vector<node_id>& candidates, node_id current) {
  node_id best = current;
  for (const node_id id : candidates) {
    if (is_gain(id, current) &&
        (best == current || goal_.prefers(w_.graph[id].cost, w_.graph[best].cost))) {
      best = id;
    }
  }
  return best;
}

template <class Step>
void candidate_selector::run(node_id id, portion share, Step step) {
  if (aim_ == goal::rationalize && w_.graph[id].cost.denominators > 0) return step();
  if (!failed_.contains(id) &&
      !shares_.attempt(aim_ == goal::rationalize ? portion::trial : share, step)) {
    failed_.insert(id);
  }
}

node_id candidate_selector::of_constant(node_id id, int depth, portion share) {
  const node& n = w_.graph[id];
  const bool needed = aim_ == goal::rationalize && n.cost.denominators > 0;
  node_id best = id;
  if (const quotient* value = needed && values_.is_affordable(id) ? &w_.values.value(id)
                                                                  : values_.constant(id, share)) {
    run(id, share, [&] { best = constant(id, *value, depth); });
  }
  // Some factors may simplify together though the whole product is longer. Four leaves are as few
  // as two sums have.
  const auto is_compound = [&](node_id k) { return w_.graph[k].has_sum; };
  if (n.is == node::kind::product && n.children.size() > 2 &&
      std::ranges::count_if(n.children, is_compound) > 1 && w_.graph[best].cost.leaves > 4) {
    const node_id factored = of_whole(id, share);
    if (factored != id && (best == id || is_gain(factored, best))) best = factored;
  }
  return best;
}

bool candidate_selector::is_shallower(node_id id, portion share) {
  const quotient* value = values_.constant(id, share);
  return value != nullptr && depth(w_.field.atoms, *value) < w_.graph[id].cost.depth;
}

/// Whether the constant is already what the writer would make of it: a surd from which nothing
/// comes out, a rational multiple of one, or a sum of unlike ones with no common factor.
bool candidate_selector::is_plain(node_id id, const quotient& value) const {
  const node& n = w_.graph[id];
  if (n.cost.depth != 1 || n.has_imaginary || !value.is_whole() || value.num.is_zero()) {
    return false;
  }
  const auto is_number = [&](node_id k) { return w_.graph[k].is == node::kind::number; };
  if (plain_.has(id)) return true;
  if (n.is_root) {
    const monomial& m = value.num.leading().powers;
    return is_number(n.children[0]) && n.exponent->num() == 1 && value.num == element(m) &&
           !m.empty() && std::ranges::all_of(m, [&](const atom_power& f) {
             return f.exponent == *n.exponent && w_.field.atoms[f.atom].is_prime();
           });
  }
  if (!std::ranges::all_of(n.children, [&](node_id k) { return is_number(k) || plain_.has(k); })) {
    return false;
  }
  if (n.is == node::kind::product) return w_.graph.lone_power(id) != nullptr;
  return n.is == node::kind::sum && value.num.size() == n.children.size() &&
         value.num.common_monomial().empty();
}

/// A root that came into the tower as it was written has no other spelling. The root of its content
/// has gone to other atoms, and is no shorter apart.
bool candidate_selector::is_root_as_written(const node& n, const quotient& value) {
  if (!n.is_root || *n.exponent < 0 || !value.is_whole() || value.num.size() != 1 ||
      !w_.values.has_value(n.children[0])) {
    return false;
  }
  const tower& atoms = w_.field.atoms;
  const monomial& m = value.num.leading().powers;
  const quotient& radicand = w_.values.value(n.children[0]);
  if (m.empty() || m[0].atom == tower::unity || !radicand.is_whole()) return false;
  if (m.size() == 1) return radicand.num == atoms[m[0].atom].radicand;
  const auto root = deepest_root(atoms, m);
  return root && radicand.num.denominator().is_one() && value.num == element(m) &&
         atoms[root->atom].radicand == radicand.num.primitive_part();
}

node_id candidate_selector::constant(node_id id, const quotient& value, int depth) {
  if (is_plain(id, value)) {
    plain_.set(id, true);
    return id;
  }
  const node& n = w_.graph[id];
  const tower& atoms = w_.field.atoms;
  if (is_root_as_written(n, value)) return id;
  const quotient x = simplified(w_.field, value);
  const bool written_real =
      !n.has_imaginary && is_written_real(atoms, value) &&
      std::ranges::all_of(n.children, [&](node_id k) {
        return !w_.values.has_value(k) || is_written_real(atoms, w_.values.value(k));
      });
  if (!written_real && aim_ != goal::rationalize) {
    const auto real = constants_.real_spelling(x, depth);
    if (real && w_.graph[*real].cost.may_replace(n.cost)) return *real;
  }
  // sqrt(8) is 2*sqrt(2), although that is longer.
  const node_id reduced = n.is_root ? constants_.reduced_surd(n).value_or(id) : id;
  const node_id best = best_of(constants_.spellings(x, n.cost), reduced);
  if (n.is_root && n.cost.depth == 1 && written_real && w_.graph[best].is_root &&
      x.num.size() == 1 && x == quotient{element(x.num.leading().powers)}) {
    plain_.set(best, true);
  }
  return best;
}

node_id candidate_selector::of_whole(node_id id, portion share) {
  const product_form& value = values_.form(id);
  node_id best = id;
  if (aim_ == goal::rationalize && w_.graph[id].cost.denominators > 0 &&
      !w_.graph[id].is_radical_constant()) {
    return rationalized_whole(id, value);
  }
  if (values_.is_affordable(id) || w_.graph[id].is_radical_constant()) {
    run(id, share, [&] { best = whole(id, value); });
  }
  return best;
}

/// Factors are a luxury. If they cost too much, or if GiNaC merges one with a denominator, one
/// expanded fraction will do.
node_id candidate_selector::rationalized_whole(node_id id, const product_form& value) {
  if (!values_.is_affordable(id)) return id;
  node_id best = id;
  const auto expand = [&] {
    const quotient x = rationalized(w_.field, simplified(w_.field, w_.values.value(id)));
    const auto written = element_writer(w_.field, w_.graph, w_.variables, goal_).write(x);
    if (written && w_.graph[*written].cost.denominators < w_.graph[best].cost.denominators) {
      best = best_of({*written}, best);
    }
  };
  rationing luxury(w_.limit);
  if (!luxury.attempt(portion::trial, [&] { best = whole(id, value); })) {
    expand();
  } else if (w_.graph[best].cost.denominators > 0) {
    luxury.attempt(portion::trial, expand);
  }
  return best;
}

node_id candidate_selector::whole(node_id id, const product_form& value) {
  const node& n = w_.graph[id];
  factor_table& table = values_.table();
  bases_.learn(id);
  std::vector<product_form> forms{aim_ == goal::rationalize ? rationalized(table, value)
                                                            : in_lowest_terms(table, value)};
  if (const product_form as_written = table.split(value);
      aim_ != goal::rationalize && !(as_written == forms[0])) {
    forms.push_back(as_written);
  }

  std::vector<node_id> candidates;
  const nonzero_factors allowed = denominators_in(id);
  for (const product_form& x : forms) {
    const bool may_grow = aim_ == goal::rationalize || table.depth(x) < n.cost.depth ||
                          std::ranges::any_of(x.atoms, [&](const atom_power& f) {
                            return w_.field.atoms[f.atom].is<modulus_atom>();
                          });
    const auto spelled =
        products_.spell(x, allowed, may_grow ? product_writer::unbounded : n.cost.leaves);
    if (!spelled) continue;
    candidates.push_back(*spelled);
    if (aim_ == goal::denest_keeping_coefficients && !coefficients_.keeps(*spelled, id)) {
      std::set<atom_id> readable;
      for (const node_id symbol : coefficients_.readable(id)) {
        readable.insert(w_.variables.variable_for(symbol));
      }
      if (const auto collected = products_.spell_collected(x, allowed, readable)) {
        candidates.push_back(*collected);
      }
    }
  }
  if (!n.is_radical_constant() && table.depends(forms[0]) == nature::algebraic) {
    for (const node_id k :
         constants_.spellings(simplified(w_.field, table.expanded(forms[0])), n.cost)) {
      candidates.push_back(k);
    }
  }
  // One root gets one spelling, even where another is as short.
  if (n.is_root && bases_.is_outranked(n.children[0]) && !candidates.empty()) {
    const cost& common = w_.graph[candidates[0]].cost;
    if (common.may_replace(n.cost) && common.depth <= n.cost.depth &&
        (aim_ != goal::rationalize || common.denominators <= n.cost.denominators)) {
      return best_of(candidates, candidates[0]);
    }
  }
  return best_of(candidates, id);
}

nonzero_factors candidate_selector::denominators_in(node_id top) {
  nonzero_factors found;
  std::unordered_set<node_id> seen;
  w_.graph.bottom_up(
      top,
      [&](node_id id) {
        w_.limit.charge(30);
        return !w_.graph[id].has_denominator || w_.graph[id].is_radical_constant() ||
               seen.contains(id);
      },
      [&](node_id id) { return w_.graph[id].is_arithmetic(); },
      [&](node_id id) {
        seen.insert(id);
        const node& n = w_.graph[id];
        if (n.exponent && *n.exponent < 0) {
          found.include(values_.table(), values_.table().split(values_.form(n.children[0])), true);
        }
      });
  return found;
}

std::vector<std::vector<node_id>> candidate_selector::classes_of(node_id sum) {
  std::vector<std::vector<node_id>> classes;
  shares_.attempt(portion::trial, [&] { classes = term_groups(values_, w_.graph[sum].children); });
  if (classes.size() == 1) classes.clear();
  return classes;
}

}  // namespace surd
