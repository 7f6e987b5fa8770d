// Keeps the assumptions, and finds those that bear on a question.
#include "sign/domain.h"

#include "induction.h"
#include "sign/algebra.h"

namespace surd {
namespace {

std::vector<atom_id> free_variables(const tower& atoms, const element& x) {
  std::vector<atom_id> found = variables_of(atoms, x);
  std::erase_if(found, [&](atom_id id) { return atoms[id].depends != dependence::symbolic; });
  return found;
}

/// The variables of x, and those of which the facts about its calls speak.
std::vector<atom_id> with_arguments(context& c, const element& x) {
  std::set<atom_id> found;
  for (const atom_id v : free_variables(c.atoms, x)) {
    found.insert(v);
    const auto facts = domain_of(c).facts.find(v);
    if (facts == domain_of(c).facts.end()) continue;
    for (const inequality& g : facts->second) {
      for (const atom_id u : free_variables(c.atoms, g.side)) found.insert(u);
    }
  }
  return {found.begin(), found.end()};
}

/// Narrows the sign of a variable by an inequality about it alone.
bool narrow(tower& atoms, const inequality& g) {
  const term& t = g.side.leading();
  if (g.side.size() != 1 || t.powers.size() != 1 || t.powers[0].exponent != 1) return true;
  signs& known = atoms[t.powers[0].atom].sign;
  known = known.both(t.coefficient.sign() > 0 ? g.allowed : -g.allowed);
  return known != signs::none;
}

}  // namespace

domain& domain_of(context& c) {
  if (!c.region) c.region = std::make_shared<domain>();
  return *c.region;
}

atom_id parameter_of(context& c) {
  std::optional<atom_id>& parameter = domain_of(c).parameter;
  if (!parameter) parameter = c.atoms.add_indeterminate(signs::real);
  return *parameter;
}

bool is_coordinate(context& c, atom_id variable) {
  const atom& a = c.atoms[variable];
  if (!a.is<variable_atom>() || a.depends != dependence::symbolic) return false;
  interpretation* interpreter = domain_of(c).interpreter;
  return interpreter == nullptr || !interpreter->is_computable(variable) ||
         std::ranges::count(interpreter->symbols_in(variable), variable) != 0;
}

std::vector<atom_id> coordinates_of(context& c, const element& x) {
  std::set<atom_id> found;
  interpretation* interpreter = domain_of(c).interpreter;
  for (const atom_id v : free_variables(c.atoms, x)) {
    if (is_coordinate(c, v)) found.insert(v);
    if (const auto* inverse = c.atoms[v].as<reciprocal_atom>()) {
      for (const atom_id id : coordinates_of(c, inverse->of)) found.insert(id);
    } else if (interpreter != nullptr) {
      for (const atom_id id : interpreter->symbols_in(v)) found.insert(id);
    }
  }
  return {found.begin(), found.end()};
}

void append_inequalities(const element& x, signs allowed, std::vector<inequality>& conditions) {
  if (x.is_zero()) return;
  const element side = x.primitive_part();
  if (allowed == signs::zero) conditions.push_back({side, signs::nonnegative});
  if (allowed.within(signs::nonpositive)) {
    conditions.push_back({-side, allowed.allows(signs::zero) ? signs::nonnegative : -allowed});
  } else {
    conditions.push_back({side, allowed});
  }
}

bool assume(context& c, const quotient& x, signs allowed) {
  const element side = c.atoms.multiply(x.num, x.den);
  if (c.atoms.depends(side) != dependence::symbolic) return signs_of(c, side).allows(allowed);
  const std::size_t first = c.assumptions.size();
  append_inequalities(side, allowed, c.assumptions);
  domain_of(c).samples.reset();
  c.known_signs.clear();
  return std::all_of(c.assumptions.begin() + static_cast<std::ptrdiff_t>(first),
                     c.assumptions.end(), [&](const inequality& g) { return narrow(c.atoms, g); });
}

std::vector<inequality> conditions_on(context& c, const std::vector<element>& elements) {
  std::vector<inequality> found;
  std::set<atom_id> reached;
  std::vector<atom_id> pending;
  const auto reach = [&](const element& x) {
    for (const atom_id v : free_variables(c.atoms, x)) {
      if (reached.insert(v).second) pending.push_back(v);
    }
  };
  const auto take = [&](const inequality& g) {
    if (termwise_signs(c.atoms, g.side).within(g.allowed) && g.side.size() == 1) return;
    found.push_back(g);
    reach(g.side);
  };
  std::vector<std::vector<atom_id>> untaken;
  for (const inequality& g : c.assumptions) untaken.push_back(with_arguments(c, g.side));
  for (const element& x : elements) reach(x);
  while (!pending.empty()) {
    const atom_id v = pending.back();
    pending.pop_back();
    c.limit.charge(20 * static_cast<work>(untaken.size()));
    if (const auto facts = domain_of(c).facts.find(v); facts != domain_of(c).facts.end()) {
      for (const inequality& g : facts->second) take(g);
    }
    for (std::size_t i = 0; i < untaken.size(); ++i) {
      if (!std::ranges::binary_search(untaken[i], v)) continue;
      untaken[i].clear();
      take(c.assumptions[i]);
    }
  }
  return found;
}

quotient on_equations(context& c, const element& x) {
  const auto& equations = domain_of(c).equations;
  if (equations.empty()) return {x};
  const auto is_fixed = [&](const atom_power& f) {
    const atom& a = c.atoms[f.atom];
    return equations.contains(f.atom) ||
           (!a.is<variable_atom>() && a.depends == dependence::symbolic);
  };
  return with_images(c.atoms, x, is_fixed, [&](const atom_power& f) {
    const atom& a = c.atoms[f.atom];
    const auto* inverted = a.as<reciprocal_atom>();
    const element& base = inverted != nullptr ? inverted->of
                          : a.is_variable()   ? equations.at(f.atom)
                                              : a.radicand;
    return power(c, on_equations(c, base), inverted != nullptr ? -f.exponent : f.exponent);
  });
}

}  // namespace surd
