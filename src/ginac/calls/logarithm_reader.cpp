// Splits the calls of a level, finds their relations, and then names what is left.
#include "ginac/calls/logarithm_reader.h"

#include <algorithm>
#include <tuple>

#include "field/polynomials.h"
#include "ginac/calls/call_survey.h"
#include "ginac/calls/generic_point.h"
#include "sign/formal.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// Whether radcan's formal branch would leave a root of x as it is.
bool has_no_formal_choice(workspace& w, const quotient& x) {
  if (!x.is_whole() || x.num.is_rational()) return false;
  const bool nonnegative = signs_of(w.field, x).within(signs::nonnegative);
  const element content = split_content(w.field.atoms, x.num).content;
  if (content.is_rational()) return true;
  if (x.num.has_radicals()) return false;
  const auto factors = factor(w.field.atoms, content, factoring::irreducible).factors;
  return factors.size() == 1 && factors[0].second == 1 &&
         (nonnegative || is_formally_positive(w.field, content));
}

}  // namespace

logarithm_reader::logarithm_reader(workspace& w, const function_rules& rules,
                                   const identities& ring, exponential_basis& basis,
                                   vanishing_bases& bases)
    : w_(w),
      c_(w.field),
      rules_(rules),
      basis_(basis),
      bases_(bases),
      pi_(w.values.value(w.graph.insert(GiNaC::Pi))),
      table_(c_, ring, pi_.num),
      span_(c_.atoms) {
  const quotient i_pi = times_i(c_.atoms, pi_);
  add_member(unit_vector(0), i_pi);
  if (rules.algebraic_values) basis.add_logarithm({.exponent = i_pi, .logarithms = {{{-1}}}});
}

void logarithm_reader::add_member(const element& vector, quotient value) {
  span_.add({vector});
  member_values_.push_back(std::move(value));
}

/// A new variable for the logarithm of a node with this value.
element logarithm_reader::log_variable(node_id argument, const quotient& value) {
  const atom_id made =
      w_.variables.variable_for(w_.graph.insert(GiNaC::log(w_.graph[argument].expression).hold()));
  if (signs_of(c_, value).within(signs::nonnegative)) {
    c_.atoms[made].sign = c_.atoms[made].sign.both(signs::real);
  }
  arguments_.emplace(made, argument);
  if (bases_.may_vanish(argument, value)) singular_.insert(made);
  generator g{{element_of(made)}};
  // The root may be written from either value: exp(x+I) is one variable, or a product of two.
  if (rules_.precedes_formal_signs(c_) && w_.graph[argument].has_symbol &&
      !(has_no_formal_choice(w_, w_.values.value(argument)) && has_no_formal_choice(w_, value))) {
    g.base = value;
  } else {
    g.logarithms = {{value}};
  }
  basis_.add_logarithm(std::move(g));
  return element_of(made);
}

/// An exponent is a logarithm of its exponential, so log(exp(b)) may be related to b.
void logarithm_reader::offer_exponents() {
  for (; offered_ < basis_.size(); ++offered_) {
    const generator& g = basis_[offered_];
    if (!g.logarithms.empty() || g.base) continue;
    const quotient step = basis_.step(offered_);
    if (const auto i = table_.add_exponent(step, g.value)) add_member(unit_vector(*i), step);
  }
}

void logarithm_reader::read(std::vector<logarithmic_call>& calls) {
  if (calls.empty()) return;
  offer_exponents();
  // The factors of a logarithm's argument may become variables, but not those of an inverse's.
  const auto inverses = std::stable_partition(calls.begin(), calls.end(), [&](const auto& call) {
    return function_of(w_.graph, w_.graph[call.id]) <= transcendental::log;
  });
  std::set<std::size_t> factors;
  for (auto call = calls.begin(); call != inverses; ++call) {
    call->vector = table_.vector_of(call->terms);
    for (const term& t : call->vector.terms()) factors.insert(t.powers[0].atom);
  }
  if (rules_.split_logarithms) {
    std::size_t next = table_.size();
    for (table_.add_shared_norms(); next < table_.size(); ++next) factors.insert(next);
  }
  for (auto call = inverses; call != calls.end(); ++call) {
    call->vector = table_.vector_of(call->terms);
  }
  for (const element& zero : table_.new_relations(generic_point(w_))) {
    if (!span_.express({zero})) add_member(zero, {});
  }
  if (rules_.split_logarithms) name_factors(factors);
  // The bases that may vanish come last: log(3*x) is log(3) + log(x), but log(3) is no difference.
  std::stable_partition(calls.begin(), calls.end(), [&](const logarithmic_call& call) {
    const node& n = w_.graph[call.id];
    return !n.is_power() || !bases_.may_vanish(n.children[0], call.terms[0].argument);
  });
  for (logarithmic_call& call : calls) call.value = value_of(call);
}

/// Gives variables to a basis of these coordinates, the simplest first.
void logarithm_reader::name_factors(const std::set<std::size_t>& coordinates) {
  using rank = std::tuple<bool, int, double, double, bool>;
  struct factor {
    rank order;
    node_id id;
    std::size_t coordinate;
  };
  std::vector<factor> ranked;
  for (const std::size_t i : coordinates) {
    if (span_.express({unit_vector(i)})) continue;
    const auto id = rules_.written(w_, table_[i].argument);
    if (!id) continue;
    const node& n = w_.graph[*id];
    const bool has_minus = std::ranges::any_of(
        table_[i].argument.num.terms(), [](const term& t) { return t.coefficient.sign() < 0; });
    ranked.push_back(
        {{!table_[i].is_free, n.cost.depth, canonical_form.size(n.cost), n.cost.bits, has_minus},
         *id,
         i});
  }
  std::ranges::stable_sort(ranked, [&](const factor& a, const factor& b) {
    return a.order != b.order ? a.order < b.order : w_.graph.precedes(a.id, b.id);
  });
  for (const auto& [order, id, i] : ranked) {
    if (span_.express({unit_vector(i)})) continue;
    add_member(unit_vector(i), {log_variable(id, table_[i].argument)});
  }
}

bool logarithm_reader::holds_singular(node_id top) const {
  return !singular_.empty() && w_.graph.any_node(top, [&](const node& n) {
    return function_of(w_.graph, n) == transcendental::log &&
           std::ranges::any_of(singular_,
                               [&](atom_id v) { return argument_of(v) == n.children[0]; });
  });
}

/// log(y) is not log(x*y) - log(x) at x = 0.
bool logarithm_reader::keeps_value_at_zeros(const combination& members) const {
  return std::ranges::all_of(members, [&](const auto& member) {
    return member.second > 0 || !member_values_[member.first].num.any_power(
                                    [&](const atom_power& f) { return is_singular(f.atom); });
  });
}

quotient logarithm_reader::value_of(const logarithmic_call& call) {
  const element& vector = call.vector;
  const transcendental f = function_of(w_.graph, w_.graph[call.id]);
  quotient total;
  const auto known = span_.express({vector});
  if (known && keeps_value_at_zeros(*known)) {
    std::vector<quotient> parts;
    for (const auto& [i, q] : *known) {
      parts.push_back({times(member_values_[i].num, q), member_values_[i].den});
    }
    has_negative_base_ = has_negative_base_ || (f == transcendental::exp && known->contains(0));
    total = add(c_.atoms, std::move(parts));
  } else if (f <= transcendental::log) {
    total = {log_variable(w_.graph[call.id].children[0], call.terms[0].argument)};
    add_member(vector, total);
  } else {
    total = {element_of(w_.variables.variable_for(call.id))};
    if (is_angle(f)) total = times_i(c_.atoms, total);
    add_member(vector, total);
    const bool formal_choice = rules_.precedes_formal_signs(c_) && w_.graph[call.id].has_symbol &&
                               f != transcendental::asinh;
    if (rules_.algebraic_values && !formal_choice) {
      basis_.add_logarithm({.exponent = total, .logarithms = call.terms});
    }
  }
  return is_angle(f) ? times_i(c_.atoms, total, -1) : total;
}

std::optional<std::pair<node_id, monomial>> logarithm_reader::base_in(const monomial& m) const {
  std::optional<std::pair<node_id, monomial>> found;
  const monomial& i_pi = member_values_[0].num.leading().powers;
  if (has_negative_base_ && gcd(m, i_pi) == i_pi) found = {w_.graph.insert(-1), i_pi};
  for (const atom_power& f : m) {
    const auto known = arguments_.find(f.atom);
    if (known == arguments_.end() || f.exponent != 1) continue;
    if (found && w_.graph.precedes(found->first, known->second)) continue;
    found = {known->second, monomial{f}};
  }
  return found;
}

}  // namespace surd
