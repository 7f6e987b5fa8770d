// Level by level: first the logarithms, among them those of the bases of powers, then the
// exponentials. A deeper call may ask for a finer basis, and then the reading starts again.
#include "ginac/calls/function_reader.h"

#include "arith/factoring.h"
#include "function/formal_reals.h"
#include "ginac/expr/elementary.h"
#include "ginac/read/part_functions.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// The relations among p-th roots of unity have p terms. Past this, an angle is a variable.
constexpr slong largest_cyclotomic_prime = 1 << 12;
/// The work of entering one call in the bases, and of GiNaC building its generators.
constexpr work call_work = 20000;

}  // namespace

function_reader::function_reader(workspace& w, node_id top, function_rules rules)
    : quotient_visitor(w.graph, w.field.atoms),
      w_(w),
      c_(w.field),
      rules_(rules),
      calls_(w.graph, w.limit, top, rules.trigonometry),
      bases_(w, top, calls_) {
  while (!read()) c_.limit.charge(1000);
}

bool function_reader::read() {
  forget();
  state_ = std::make_unique<state>(w_, rules_, divisors_, bases_);
  for (const std::vector<node_id>& level : calls_.levels()) {
    c_.limit.charge(call_work * static_cast<work>(level.size()));
    read_logarithms(level);
    if (!read_exponentials(level)) return false;
  }
  for (const node_id root : calls_.roots()) value(root);
  return !state_->basis.is_stale();
}

/// The logarithms in a call, or that of a power's base. A call that has none stays a variable.
std::optional<std::vector<log_term>> function_reader::log_terms_of(node_id id) {
  const node& n = w_.graph[id];
  const transcendental f = n.is_power() ? transcendental::log : function_of(w_.graph, n);
  if (!is_logarithmic(f) || opaque_.contains(id)) return std::nullopt;
  const quotient u = reduced_value(n.children[0]);
  std::optional<std::vector<log_term>> terms;
  if (f == transcendental::atan2) {
    terms = angle_as_logarithms(c_, ring(), u, reduced_value(n.children[1]));
  } else if (!n.is_power() || signs_of(c_, u) != signs::zero) {
    terms = as_logarithms(c_, ring(), f, u);
  }
  if (!terms) opaque_.insert(id);
  return terms;
}

void function_reader::read_logarithms(const std::vector<node_id>& level) {
  std::vector<logarithmic_call> calls;
  for (const node_id id : level) {
    if (auto terms = log_terms_of(id)) calls.push_back({id, std::move(*terms)});
  }
  state_->logs.read(calls);
  for (logarithmic_call& call : calls) {
    if (w_.graph[call.id].is_power()) {
      state_->base_logarithms.set(call.id, std::move(call.value));
    } else {
      assign(call.id, std::move(call.value));
    }
  }
}

std::optional<function_reader::exponent_parts> function_reader::exponent_of_call(node_id id) {
  const node& n = w_.graph[id];
  const auto reduced = [&](const quotient& x) {
    const quotient y = ring().reduced(x);
    return c_.atoms.depends(y.den) == dependence::algebraic ? rationalized(c_, y) : y;
  };
  const quotient u = value(n.children.back());
  if (!n.is_power()) {
    return exponent_parts{reduced(is_circular(function_of(w_.graph, n)) ? times_i(c_.atoms, u) : u),
                          {}};
  }
  const quotient logarithm = state_->base_logarithms[id];
  const auto is_singular = [&](const atom_power& f) { return state_->logs.is_singular(f.atom); };
  exponent_parts parts;
  for (const auto& [key, coefficient] : components_over(logarithm.num, is_singular)) {
    // log(y^log(x)) is log(x)*log(y), and does not show which of the two is the base.
    if (key.size() > 1 || (key.size() == 1 && key[0].exponent != 1)) {
      opaque_.insert(id);
      return std::nullopt;
    }
    (key.empty() ? parts.regular : parts.singular[key[0].atom]) =
        reduced(multiply(c_.atoms, u, divide(c_.atoms, coefficient, logarithm.den)));
  }
  return parts;
}

/// Returns false if a base turns out to be nonzero wherever its powers have values.
bool function_reader::expect_powers(const std::vector<std::pair<node_id, exponent_parts>>& calls) {
  std::map<atom_id, std::vector<quotient>> exponents;
  for (const auto& [id, parts] : calls) {
    for (const auto& [logarithm, x] : parts.singular) exponents[logarithm].push_back(x);
  }
  for (auto& [logarithm, all] : exponents) {
    if (state_->basis.expect_powers(logarithm, std::move(all))) continue;
    bases_.exclude(state_->logs.argument_of(logarithm));
    divisors_.clear();
    return false;
  }
  return true;
}

/// Returns false if the reading must start again.
bool function_reader::read_exponentials(const std::vector<node_id>& level) {
  state& s = *state_;
  std::vector<std::pair<node_id, exponent_parts>> calls;
  for (const node_id id : level) {
    if (is_logarithmic(function_of(w_.graph, w_.graph[id])) || opaque_.contains(id)) continue;
    if (auto parts = exponent_of_call(id)) calls.emplace_back(id, std::move(*parts));
  }
  if (!expect_powers(calls)) return false;
  std::map<node_id, combination> exponents;
  std::map<std::size_t, node_id> first_calls;
  for (const auto& [id, parts] : calls) {
    const transcendental f = function_of(w_.graph, w_.graph[id]);
    const chart kind = is_circular(f)     ? chart::circular
                       : is_hyperbolic(f) ? rules_.hyperbolas
                                          : chart::exponential;
    std::size_t next = s.basis.size();
    combination& entered = exponents[id] = s.basis.enter(parts.regular, kind, rules_.canonical);
    for (const auto& [logarithm, x] : parts.singular) {
      for (const auto& [i, q] : s.basis.enter_power(logarithm, x)) entered[i] = entered[i] + q;
    }
    s.shares_angle = s.shares_angle || (f != transcendental::exp && next == s.basis.size());
    s.used_algebraic_value =
        s.used_algebraic_value || std::ranges::any_of(entered, [&](const auto& entry) {
          return f != transcendental::exp && !s.basis[entry.first].logarithms.empty();
        });
    for (; next < s.basis.size(); ++next) {
      first_calls.emplace(next, id);
      if (rules_.half_angles && kind != chart::exponential) s.basis.require_root(next, 2);
    }
    if (rules_.algebraic_values && entered.contains(0) && entered.at(0).den() > 1 &&
        prime_divisors(entered.at(0).den()).back() > largest_cyclotomic_prime) {
      rules_.algebraic_values = false;
      divisors_.clear();
      return false;
    }
  }
  if (s.basis.is_stale()) return false;
  for (std::size_t i = 0; i < s.basis.size(); ++i) {
    if (s.basis[i].is_named()) continue;
    const auto first_call = first_calls.find(i);
    const bool own = first_call != first_calls.end() && !rules_.canonical &&
                     s.basis[i].divisor == 1 &&
                     exponents.at(first_call->second) == combination{{i, 1}};
    if (s.names.name(s.basis, i, own ? std::optional(first_call->second) : std::nullopt)) continue;
    if (first_call == first_calls.end()) {
      throw limit_reached("GiNaC cannot hold a root of a logarithm");
    }
    opaque_.insert(first_call->second);
    return false;
  }
  for (const auto& [id, exponent] : exponents) {
    assign(id, s.basis.apply(function_of(w_.graph, w_.graph[id]), exponent));
  }
  return true;
}

/// The calls that have relations were given their values level by level, and are not met here.
bool function_reader::enters(const node& n) {
  c_.limit.charge(200);
  return calls_.holds_call(n.id) &&
         std::ranges::all_of(n.children, [&](node_id id) { return w_.graph[id].exact; });
}

quotient function_reader::visit_leaf(const node& n) {
  return calls_.holds_call(n.id) ? visit_other(n) : w_.values.value(n.id);
}

quotient function_reader::visit_power(const node& n) {
  return ring().power((*this)[n.children[0]], n.small_exponent());
}

quotient function_reader::visit_call(const node& n) {
  if (is_exact_part_function(w_.graph, n)) {
    const quotient x = reduced_value(n.children[0]);
    // The modulus of a complex number would add a layer of roots to radcan's form.
    const bool stays = rules_.canonical && is_ex_the_function(n.expression, GiNaC::abs) &&
                       !signs_of(c_, x).within(signs::real);
    if (auto known = stays ? std::nullopt : part_function_value(c_, n, x)) return *known;
  }
  return visit_other(n);
}

quotient function_reader::visit_other(const node& n) {
  return {element_of(w_.variables.variable_for(first_equal_call(n.id)))};
}

quotient function_reader::visit_root(const node& n) {
  const node_id radicand = n.children[0];
  const fraction e = n.small_exponent();
  const quotient x = reduced_value(radicand);
  const bool guarded =
      rules_.precedes_formal_signs(c_) && depends(c_.atoms, x) == dependence::symbolic;
  const auto is_open = [&](const atom_power& f) {
    const atom& a = c_.atoms[f.atom];
    return is_radical(f) && a.depends == dependence::symbolic &&
           (a.is<modulus_atom>() ||
            !termwise_signs(c_.atoms, a.radicand).within(signs::nonnegative));
  };
  if (guarded && !signs_of(c_, x).within(signs::real)) return kept_root(radicand, x, e);
  quotient root = ring().power(x, e);
  if (guarded && (root.num.any_power(is_open) || root.den.any_power(is_open))) {
    return kept_root(radicand, x, e);
  }
  // A root of exp(b) is exp(b/n), for a real b.
  exponential_basis& basis = state_->basis;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const generator& g = basis[i];
    const auto found = g.base ? std::nullopt : c_.atoms.find(g.value.num);
    if (!found || g.kind != chart::exponential) continue;
    if (!counts_as_real(c_, g.exponent)) continue;
    for (const term& t : root.num.terms()) {
      basis.require_root(i, checked_product(g.divisor, exponent_of(*found, t.powers).den()));
    }
  }
  return root;
}

/// The root of a variable that stands for the radicand as it was written.
quotient function_reader::kept_root(node_id radicand, const quotient& value, fraction e) {
  auto& kept = state_->kept_radicands;
  auto known = std::ranges::find(kept, value, &std::pair<quotient, atom_id>::first);
  if (known == kept.end()) {
    const atom_id made = w_.variables.variable_for(radicand);
    if (value != quotient{element_of(made)}) state_->ring.add(substitution{{made, 1}, value});
    known = kept.insert(kept.end(), {value, made});
  }
  const element base = element_of(known->second);
  return power_of_atom(c_.atoms, c_.atoms.adjoin(base, signs::any), e);
}

/// The first call that was met of the same function with equal arguments.
node_id function_reader::first_equal_call(node_id id) {
  const node& n = w_.graph[id];
  const std::optional<callee> called = callee_of(n.expression);
  if (!called || !std::ranges::all_of(n.children, [&](node_id k) { return has_value(k); })) {
    return id;
  }
  const auto arguments_of = [&](node_id call) {
    std::vector<quotient> values;
    for (const node_id child : w_.graph[call].children) values.push_back(reduced_value(child));
    return values;
  };
  std::vector<quotient> arguments = arguments_of(id);
  const auto [place, is_first] = state_->other_calls.try_emplace(*called);
  auto& calls = place->second;
  for (std::size_t i = 0; is_first && i < calls_.plain_calls().size(); ++i) {
    const node_id k = calls_.plain_calls()[i];
    if (callee_of(w_.graph[k].expression) == called) calls.emplace_back(k, arguments_of(k));
  }
  c_.limit.charge(20 * static_cast<work>(calls.size()));
  for (const auto& [other, its_arguments] : calls) {
    if (its_arguments == arguments) return other;
  }
  calls.emplace_back(id, std::move(arguments));
  return id;
}

bool function_reader::found_relation() {
  return calls_.any([&](node_id id) {
    const transcendental f = function_of(w_.graph, w_.graph[id]);
    if (has_angle(f)) return state_->shares_angle;
    return value(id) != quotient{element_of(w_.variables.variable_for(id))};
  });
}

}  // namespace surd
