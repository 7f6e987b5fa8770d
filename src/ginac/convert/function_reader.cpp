// Level by level: first the logarithms, among them those of the bases of powers, then the
// exponentials. A deeper call may ask for a finer basis, and then the reading starts again.
#include "ginac/convert/function_reader.h"

#include "arith/factoring.h"
#include "field/polynomials.h"
#include "ginac/convert/balls.h"
#include "ginac/convert/moduli.h"
#include "ginac/convert/rebuild.h"
#include "ginac/convert/writer.h"
#include "sign/sign.h"

namespace surd {
namespace {

const fraction half(1, 2);

/// The relations among p-th roots of unity have p terms. Past this, an angle is a variable.
constexpr slong largest_cyclotomic_prime = 1 << 12;

/// Symbols get logarithms of seeded integers, in many sizes. So does a call of unknown value.
generic_values generic_point(workspace& w) {
  return [&w](atom_id variable, int attempt, slong precision) {
    const auto seeded = [&](const node& n) {
      const std::uint64_t bits = mix(n.fingerprint + mix(attempt));
      const signs known = w.variables.evident_signs(w.graph.insert(n.expression));
      const bool negative = !known.allows(signs::positive) ||
                            (attempt > 0 && known.allows(signs::negative) && (bits & 1) != 0);
      ball z(precision);
      arb_set_ui(acb_realref(z.raw()), (bits >> 44) + (1 << 18));
      arb_log(acb_realref(z.raw()), acb_realref(z.raw()), precision);
      acb_mul_2exp_si(z.raw(), z.raw(), attempt == 0 ? -4 : 2 - static_cast<slong>(bits / 2 % 12));
      if (known.allows(signs::nonreal)) z *= ball::unity({1, 7}, precision);
      return negative ? -z : z;
    };
    const node_id id = w.variables.node_of(variable);
    const ball z = enclose(w.graph, w.limit, id, precision, seeded);
    return acb_is_finite(z.raw()) != 0 ? z : seeded(w.graph[id]);
  };
}

/// Whether radcan's formal branch would leave a root of the node as it is.
bool has_no_formal_choice(workspace& w, node_id id) {
  if (!w.graph[id].has_symbol) return true;
  const quotient& x = w.values.value(id);
  if (!x.is_whole() || x.num.is_rational()) return false;
  const bool nonnegative = signs_of(w.field, x).within(signs::nonnegative);
  const element content = split_content(w.field.atoms, x.num).content;
  if (content.is_rational()) return true;
  if (x.num.has_radicals()) return false;
  const auto factors = factor(w.field.atoms, content, factoring::irreducible).factors;
  return factors.size() == 1 && factors[0].second == 1 &&
         (nonnegative || orientation(w.field.atoms, content) > 0);
}

quotient times_i(const tower& atoms, const quotient& x, int sign = 1) {
  return {atoms.multiply(x.num, root_of_unity(half * sign)), x.den};
}

}  // namespace

function_reader::function_reader(workspace& w, node_id top, function_rules rules)
    : w_(w),
      c_(w.field),
      rules_(rules),
      calls_(w.graph, w.limit, top, rules.trigonometry),
      pi_(w.values.value(w.graph.insert(GiNaC::Pi)).num),
      i_pi_(times_i(c_.atoms, {pi_}).num) {
  while (!read()) c_.limit.charge(1000);
}

bool function_reader::read() {
  const std::size_t refinements = c_.refinements();
  state_ = std::make_unique<state>(c_, pi_, divisors_);
  add_log_member(unit_vector(0), {i_pi_});
  if (rules_.disguises) state_->basis.add_logarithm({.exponent = {i_pi_}, .logarithms = {{{-1}}}});
  for (const std::vector<node_id>& level : calls_.levels()) {
    read_logarithms(level);
    if (!read_exponentials(level)) return false;
  }
  for (const node_id root : calls_.roots()) value(root);
  return !state_->basis.is_stale() && c_.refinements() == refinements;
}

std::optional<node_id> function_reader::written(const quotient& x) {
  const grouping roots = rules_.canonical ? grouping::split : grouping::shortest;
  return writer(c_, w_.graph, w_.variables, {roots}).write(x);
}

void function_reader::add_log_member(const element& vector, quotient value) {
  state_->log_span.add({vector});
  state_->log_values.push_back(std::move(value));
}

/// A new variable for the logarithm of a node with this value.
element function_reader::log_variable(node_id argument, const quotient& value) {
  const atom_id made =
      w_.variables.variable_for(w_.graph.insert(GiNaC::log(w_.graph[argument].expression).hold()));
  if (signs_of(c_, value).within(signs::nonnegative)) {
    c_.atoms[made].sign = c_.atoms[made].sign.both(signs::real);
  }
  state_->log_arguments.emplace(made, argument);
  generator g{{variable_element(made)}};
  if (rules_.canonical && c_.rule == branch::principal && !has_no_formal_choice(w_, argument)) {
    g.base = value;
  } else {
    g.logarithms = {{value}};
  }
  state_->basis.add_logarithm(std::move(g));
  return variable_element(made);
}

void function_reader::read_logarithms(const std::vector<node_id>& level) {
  struct pending {
    node_id call;
    std::vector<log_term> terms;
    element vector;
  };
  std::vector<pending> all;
  for (const node_id id : level) {
    const node& n = w_.graph[id];
    const transcendental f = n.is_power() ? transcendental::log : function_of(w_.graph, n);
    if (!is_logarithmic(f) || given_up_.contains(id)) continue;
    std::vector<log_term> terms = as_logarithms(c_, ring(), f, value(n.children[0]));
    if (n.is_power() && signs_of(c_, terms[0].argument) == signs::zero) {
      given_up_.insert(id);
    } else {
      all.push_back({id, std::move(terms), {}});
    }
  }
  if (all.empty()) return;
  state& s = *state_;
  for (; s.offered < s.basis.size(); ++s.offered) {
    const generator& g = s.basis[s.offered];
    if (!g.logarithms.empty() || g.base) continue;
    const quotient step = s.basis.step(s.offered);
    if (const auto i = s.logs.add_exponent(step, g.value)) add_log_member(unit_vector(*i), step);
  }
  // The factors of a logarithm's argument may become variables, but not those of an inverse's.
  const auto inverses = std::ranges::stable_partition(all, [&](const pending& p) {
    return function_of(w_.graph, w_.graph[p.call]) <= transcendental::log;
  });
  std::set<std::size_t> factors;
  for (auto p = all.begin(); p != inverses.begin(); ++p) {
    p->vector = s.logs.vector_of(p->terms);
    for (const term& t : p->vector.terms()) factors.insert(t.powers[0].atom);
  }
  if (rules_.split_logarithms) {
    std::size_t next = s.logs.size();
    for (s.logs.add_shared_norms(); next < s.logs.size(); ++next) factors.insert(next);
  }
  for (pending& p : inverses) p.vector = s.logs.vector_of(p.terms);
  for (const element& zero : s.logs.new_relations(generic_point(w_))) {
    if (!s.log_span.express({zero})) add_log_member(zero, {});
  }
  if (rules_.split_logarithms) name_factors(factors);
  for (pending& p : all) {
    (w_.graph[p.call].is_power() ? s.base_logarithms : s.values)
        .set(p.call, logarithm_of(p.call, p.vector, std::move(p.terms)));
  }
}

/// Gives variables to a basis of these coordinates, the simplest first.
void function_reader::name_factors(const std::set<std::size_t>& coordinates) {
  state& s = *state_;
  std::multimap<std::tuple<bool, int, double, double, bool, std::uint64_t>,
                std::pair<std::size_t, node_id>>
      ranked;
  for (const std::size_t i : coordinates) {
    if (s.log_span.express({unit_vector(i)})) continue;
    const auto id = written(s.logs[i].argument);
    if (!id) continue;
    const node& n = w_.graph[*id];
    const bool has_minus = std::ranges::any_of(
        s.logs[i].argument.num.terms(), [](const term& t) { return t.coefficient.sign() < 0; });
    ranked.emplace(std::tuple(!s.logs[i].is_free, n.size.depth, n.size.canonical_size(),
                              n.size.bits, has_minus, n.fingerprint),
                   std::pair(i, *id));
  }
  for (const auto& [rank, factor] : ranked) {
    const auto [i, id] = factor;
    if (s.log_span.express({unit_vector(i)})) continue;
    add_log_member(unit_vector(i), {log_variable(id, s.logs[i].argument)});
  }
}

/// The value of a logarithmic call, or the logarithm of a power's base.
quotient function_reader::logarithm_of(node_id call, const element& vector,
                                       std::vector<log_term> terms) {
  state& s = *state_;
  const transcendental f = function_of(w_.graph, w_.graph[call]);
  quotient total;
  if (const auto known = s.log_span.express({vector})) {
    std::vector<quotient> parts;
    for (const auto& [i, q] : *known) {
      parts.push_back({times(s.log_values[i].num, q), s.log_values[i].den});
    }
    has_negative_base_ = has_negative_base_ || (f == transcendental::exp && known->contains(0));
    total = add(c_.atoms, std::move(parts));
  } else if (f <= transcendental::log) {
    total = {log_variable(w_.graph[call].children[0], terms[0].argument)};
    add_log_member(vector, total);
  } else {
    total = {variable_element(w_.variables.variable_for(call))};
    if (is_angle(f)) total = times_i(c_.atoms, total);
    add_log_member(vector, total);
    const bool formal_choice = rules_.canonical && c_.rule == branch::principal &&
                               w_.graph[call].has_symbol && f != transcendental::asinh;
    if (rules_.disguises && !formal_choice) {
      s.basis.add_logarithm({.exponent = total, .logarithms = std::move(terms)});
    }
  }
  return is_angle(f) ? times_i(c_.atoms, total, -1) : total;
}

bool function_reader::read_exponentials(const std::vector<node_id>& level) {
  state& s = *state_;
  std::map<node_id, combination> exponents;
  std::map<std::size_t, node_id> founders;
  for (const node_id id : level) {
    const node& n = w_.graph[id];
    const transcendental f = function_of(w_.graph, n);
    if (is_logarithmic(f) || given_up_.contains(id)) continue;
    quotient u = value(n.children.back());
    if (n.is_power()) u = multiply(c_.atoms, u, s.base_logarithms[id]);
    u = ring().reduced(is_circular(f) ? times_i(c_.atoms, u) : u);
    if (c_.atoms.depends(u.den) == nature::algebraic) u = rationalized(c_, u);
    const chart kind = is_circular(f)     ? chart::circular
                       : is_hyperbolic(f) ? rules_.hyperbolas
                                          : chart::exponential;
    std::size_t next = s.basis.size();
    const combination& entered = exponents[id] = s.basis.enter(u, kind, rules_.canonical);
    s.shares_angle = s.shares_angle || (f != transcendental::exp && next == s.basis.size());
    s.met_disguise = s.met_disguise || std::ranges::any_of(entered, [&](const auto& entry) {
                       return f != transcendental::exp && !s.basis[entry.first].logarithms.empty();
                     });
    for (; next < s.basis.size(); ++next) {
      founders.emplace(next, id);
      if (rules_.half_angles && kind != chart::exponential) s.basis.require_root(next, 2);
    }
    if (rules_.disguises && entered.contains(0) && entered.at(0).den() > 1 &&
        prime_divisors(entered.at(0).den()).back() > largest_cyclotomic_prime) {
      rules_.disguises = false;
      divisors_.clear();
      return false;
    }
  }
  if (s.basis.is_stale()) return false;
  for (std::size_t i = 0; i < s.basis.size(); ++i) {
    if (s.basis[i].is_named()) continue;
    const auto founder = founders.find(i);
    const bool own = founder != founders.end() && !rules_.canonical && s.basis[i].divisor == 1 &&
                     exponents.at(founder->second) == combination{{i, 1}};
    if (name_generator(i, own ? std::optional(founder->second) : std::nullopt)) continue;
    if (founder == founders.end()) throw limit_reached("GiNaC cannot hold a root of a logarithm");
    given_up_.insert(founder->second);
    return false;
  }
  for (const auto& [id, exponent] : exponents) {
    s.values.set(id, s.basis.apply(function_of(w_.graph, w_.graph[id]), exponent));
  }
  return true;
}

/// `call` has exactly the generator's exponent. Returns false if GiNaC cannot hold the variables.
bool function_reader::name_generator(std::size_t i, std::optional<node_id> call) {
  exponential_basis& basis = state_->basis;
  const quotient step = basis.step(i);
  const bool circular = basis[i].kind == chart::circular;
  if (basis[i].kind == chart::exponential) {
    const bool own = call && function_of(w_.graph, w_.graph[*call]) == transcendental::exp;
    const auto made = own ? w_.variables.variable_for(*call) : exponential_variable(step);
    if (!made) return false;
    // A power of zero may be zero.
    if (signs_of(c_, step).within(signs::real)) {
      c_.atoms[*made].sign = c_.atoms[*made].sign.both(signs::nonnegative);
    }
    basis.name(i, *made);
    return true;
  }
  const auto angle =
      call ? w_.graph[*call].children[0] : written(circular ? times_i(c_.atoms, step, -1) : step);
  if (!angle) return false;
  const GiNaC::ex& e = w_.graph[*angle].expression;
  const auto variable = [&](const GiNaC::function& f) {
    return w_.variables.variable_for(w_.graph.insert(f.hold()));
  };
  const atom_id sine = variable(circular ? GiNaC::sin(e) : GiNaC::sinh(e));
  basis.name(i, sine, variable(circular ? GiNaC::cos(e) : GiNaC::cosh(e)));
  return true;
}

std::optional<atom_id> function_reader::exponential_variable(const quotient& exponent) {
  // The terms by the base of their power. Those with none go under exp.
  std::map<std::optional<node_id>, std::vector<term>> by_base;
  for (const term& t : exponent.num.terms()) {
    std::optional<node_id> base;
    monomial logarithm;
    if (has_negative_base_ && gcd(t.powers, i_pi_.leading().powers) == i_pi_.leading().powers) {
      base = w_.graph.insert(-1);
      logarithm = i_pi_.leading().powers;
    }
    for (const atom_power& f : t.powers) {
      const auto known = state_->log_arguments.find(f.atom);
      if (known == state_->log_arguments.end() || f.exponent != 1) continue;
      if (base && w_.graph[*base].fingerprint < w_.graph[known->second].fingerprint) continue;
      base = known->second;
      logarithm = {f};
    }
    if (logarithm == t.powers && exponent.is_whole()) base.reset();
    by_base[base].push_back({base ? t.powers / logarithm : t.powers, t.coefficient});
  }
  std::vector<node_id> factors;
  for (const auto& [base, terms] : by_base) {
    const auto id =
        written(divide(c_.atoms, element(terms, exponent.num.denominator()), exponent.den));
    if (!id) return std::nullopt;
    const GiNaC::ex& e = w_.graph[*id].expression;
    const auto built = base ? faithful_power(w_.graph, w_.limit, *base, e) : GiNaC::exp(e).hold();
    if (!built) return std::nullopt;
    factors.push_back(w_.graph.insert(*built));
  }
  const auto product = join(w_.graph, node::kind::product, factors);
  return product ? std::optional(w_.variables.variable_for(*product)) : std::nullopt;
}

const quotient& function_reader::value(node_id id) {
  node_table<quotient>& values = state_->values;
  w_.graph.bottom_up(
      id, [&](node_id k) { return values.has(k); },
      [&](node_id k) {
        const node& n = w_.graph[k];
        return calls_.holds_call(k) &&
               std::ranges::all_of(n.children, [&](node_id j) { return w_.graph[j].exact; });
      },
      [&](node_id k) { values.set(k, calls_.holds_call(k) ? evaluate(k) : w_.values.value(k)); });
  return values[id];
}

/// For a node that holds a call, and has not been read as one.
quotient function_reader::evaluate(node_id id) {
  const node& n = w_.graph[id];
  const node_table<quotient>& values = state_->values;
  c_.limit.charge(200);
  if (n.is == node::kind::sum) {
    std::vector<quotient> terms;
    terms.reserve(n.children.size());
    for (const node_id child : n.children) terms.push_back(values[child]);
    return add(c_.atoms, std::move(terms));
  }
  if (n.is == node::kind::product) {
    quotient product{1};
    for (const node_id child : n.children) product = multiply(c_.atoms, product, values[child]);
    return product;
  }
  if (n.is == node::kind::power) {
    if (!n.exponent) exponent_too_large();
    return n.is_root ? root_of(n.children[0], *n.exponent)
                     : ring().power(values[n.children[0]], *n.exponent);
  }
  if (is_transparent(w_.graph, n)) {
    if (auto known = through_function(c_, n, reduced_value(n.children[0]))) return *known;
  }
  return {variable_element(w_.variables.variable_for(first_equal_call(id)))};
}

quotient function_reader::root_of(node_id radicand, fraction e) {
  const quotient x = reduced_value(radicand);
  const bool guarded =
      rules_.canonical && c_.rule == branch::principal && depends(c_.atoms, x) == nature::symbolic;
  const auto is_open = [&](const atom_power& f) {
    const atom& a = c_.atoms[f.atom];
    return is_radical(f) && a.depends == nature::symbolic &&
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
    if (value != quotient{variable_element(made)}) state_->ring.add(power_rule{made, 1, value});
    known = kept.insert(kept.end(), {value, made});
  }
  const element base = variable_element(known->second);
  return power_of_atom(c_.atoms, c_.atoms.adjoin(base, signs::any), e);
}

/// The first call that was met of the same function with equal arguments.
node_id function_reader::first_equal_call(node_id id) {
  const node& n = w_.graph[id];
  if (!GiNaC::is_a<GiNaC::function>(n.expression) ||
      !std::ranges::all_of(n.children, [&](node_id k) { return state_->values.has(k); })) {
    return id;
  }
  std::vector<quotient> arguments;
  arguments.reserve(n.children.size());
  for (const node_id child : n.children) arguments.push_back(reduced_value(child));
  auto& calls = state_->other_calls[GiNaC::ex_to<GiNaC::function>(n.expression).get_serial()];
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
    if (is_circular(f) || is_hyperbolic(f)) return state_->shares_angle;
    return value(id) != quotient{variable_element(w_.variables.variable_for(id))};
  });
}

}  // namespace surd
