// A generator is an exponential, a product of powers, or a sine with its cosine.
#include "ginac/calls/generator_namer.h"

#include "ginac/calls/call_survey.h"
#include "ginac/expr/rebuild.h"
#include "sign/sign.h"

namespace surd {

bool generator_namer::name(exponential_basis& basis, std::size_t i,
                           std::optional<node_id> call) const {
  const quotient step = basis.step(i);
  const bool circular = basis[i].kind == chart::circular;
  if (basis[i].kind == chart::exponential) {
    const bool own = call && function_of(w_.graph, w_.graph[*call]) == transcendental::exp;
    const auto made = own ? w_.variables.variable_for(*call) : exponential_variable(basis[i], step);
    if (!made) return false;
    // A power of zero may be zero.
    if (signs_of(c_, step).within(signs::real)) {
      c_.atoms[*made].sign = c_.atoms[*made].sign.both(signs::nonnegative);
    }
    basis.name(i, *made);
    return true;
  }
  const auto angle = call ? w_.graph[*call].children[0]
                          : rules_.written(w_, circular ? times_i(c_.atoms, step, -1) : step);
  if (!angle) return false;
  const GiNaC::ex& e = w_.graph[*angle].expression;
  const auto variable = [&](const GiNaC::function& f) {
    return w_.variables.variable_for(w_.graph.insert(f.hold()));
  };
  const atom_id sine = variable(circular ? GiNaC::sin(e) : GiNaC::sinh(e));
  basis.name(i, sine, variable(circular ? GiNaC::cos(e) : GiNaC::cosh(e)));
  return true;
}

/// A power of 1/u is unsafe in GiNaC. Its exponential will do where no form is promised.
std::optional<GiNaC::ex> generator_namer::power_of(node_id base, const GiNaC::ex& exponent) const {
  auto built = safe_power(w_.graph, w_.limit, base, exponent);
  if (built || rules_.canonical) return built;
  const node* inner = w_.graph.lone_power(base);
  if (inner == nullptr || inner->exponent != fraction(-1)) return std::nullopt;
  return GiNaC::exp(exponent * GiNaC::log(w_.graph[base].expression).hold()).hold();
}

std::optional<atom_id> generator_namer::exponential_variable(const generator& g,
                                                             const quotient& exponent) const {
  // The terms by the base of their power. Those with none go under exp.
  std::map<std::optional<node_id>, std::vector<term>> by_base;
  for (const term& t : exponent.num.terms()) {
    if (g.singular) {
      // y^log(x) has a value at y = 0, and x^log(y) has none.
      by_base[logs_.argument_of(*g.singular)].push_back(
          {t.powers / monomial{{*g.singular, 1}}, t.coefficient});
      continue;
    }
    const auto base = logs_.base_in(t.powers);
    if (!base || (base->second == t.powers && exponent.is_whole())) {
      by_base[std::nullopt].push_back(t);
    } else {
      by_base[base->first].push_back({t.powers / base->second, t.coefficient});
    }
  }
  std::vector<node_id> factors;
  for (const auto& [base, terms] : by_base) {
    const auto id = rules_.written(
        w_, divide(c_.atoms, element(terms, exponent.num.denominator()), exponent.den));
    if (!id) return std::nullopt;
    const GiNaC::ex& e = w_.graph[*id].expression;
    const auto built = base ? power_of(*base, e) : GiNaC::exp(e).hold();
    if (!built) return std::nullopt;
    factors.push_back(w_.graph.insert(*built));
  }
  const auto product = join(w_.graph, node::kind::product, factors);
  return product ? std::optional(w_.variables.variable_for(*product)) : std::nullopt;
}

}  // namespace surd
