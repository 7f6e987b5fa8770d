// Splits off contents, polynomial factors and monomials.
#include "root/radicand.h"

#include "field/cyclotomic.h"
#include "field/polynomials.h"
#include "sign/calls.h"
#include "sign/domain.h"
#include "sign/sign.h"

namespace surd {
namespace {

element normalized(const tower& atoms, const element& f) {
  return f.primitive_part().scaled(orientation(atoms, f));
}

/// The square-free f as a product from form 2's base, which is refined to make that possible
/// (Caviness and Fateman §2, first phase).
std::vector<element> over_squarefree_base(context& c, element f) {
  std::vector<element> parts;
  for (std::size_t i = 0; i < c.squarefree_base.size() && !f.is_rational(); ++i) {
    const element known = c.squarefree_base[i];
    const common_factor shared = gcd(c.atoms, f, known);
    if (shared.divisor.is_rational()) continue;
    parts.push_back(normalized(c.atoms, shared.divisor));
    f = shared.first;
    if (shared.second.is_rational()) continue;
    c.squarefree_base[i] = parts.back();
    c.squarefree_base.push_back(normalized(c.atoms, shared.second));
    for (const element& radicand : {known, -known}) {
      if (const auto id = c.atoms.find(radicand)) c.atoms[*id].kind = radical_atom{.retired = true};
    }
    ++c.radicand_refinements;
    c.known_roots.clear();
  }
  if (!f.is_rational()) parts.push_back(c.squarefree_base.emplace_back(normalized(c.atoms, f)));
  return parts;
}

factorization factor_in_form(context& c, const element& f) {
  if (c.form == factoring::irreducible || c.assumptions.empty()) return factor(c.atoms, f, c.form);
  // A square-free factor must not hide one whose sign the assumptions decide.
  factorization found = factor(c.atoms, f, factoring::irreducible);
  std::map<std::int64_t, element> open;
  std::erase_if(found.factors, [&](const auto& entry) {
    if (entry.first.size() == 1 || signs_of(c, entry.first).is_one_sided()) return false;
    element& product = open.try_emplace(entry.second, 1).first->second;
    product = c.atoms.multiply(product, entry.first);
    return true;
  });
  for (const auto& [k, product] : open) found.factors.emplace_back(product, k);
  return found;
}

void split_polynomial(context& c, const element& f, std::int64_t exponent, split_radicand& out) {
  // On the principal branch a factor can leave the root only if something is known of its argument.
  learn_reality(c, f);
  const bool hopeless = c.rule == branch::principal && !f.any_power([&](const atom_power& x) {
    return c.atoms[x.atom].sign.within(signs::real) || domain_of(c).parts.contains(x.atom);
  });
  factorization found{f, {}};
  if (!f.is_rational()) {
    found = hopeless ? factorization{f.content(), {{f.primitive_part(), 1}}} : factor_in_form(c, f);
  }
  const integer& num = found.unit.leading().coefficient;
  const integer& den = found.unit.denominator();
  out.unit = exponent > 0 ? out.unit.scaled(num, den) : out.unit.scaled(den, num);
  for (auto& [g, k] : found.factors) {
    if (c.form == factoring::irreducible) {
      out.factors.push_back({std::move(g), k * exponent});
      continue;
    }
    for (element& part : over_squarefree_base(c, g)) {
      out.factors.push_back({std::move(part), k * exponent});
    }
  }
}

void split_into(context& c, const element& x, std::int64_t exponent, split_radicand& out) {
  if (!x.has_radicals()) return split_polynomial(c, x, exponent, out);
  auto [content, primitive] = split_content(c.atoms, x);
  split_polynomial(c, content, exponent, out);
  const components parts = c.atoms.components_at(c.atoms.depth(primitive), primitive);
  if (parts.size() == 1) {
    for (const atom_power& f : parts.begin()->first) {
      out.factors.push_back({element(monomial{f}), exponent});
    }
    return split_into(c, parts.begin()->second, exponent, out);
  }
  if (const auto phase = common_phase(primitive); phase && *phase != 0) {
    out.factors.push_back({root_of_unity(*phase), exponent});
    primitive = c.atoms.multiply(primitive, root_of_unity(-*phase));
  }
  out.factors.push_back({std::move(primitive), exponent});
}

}  // namespace

split_radicand split(context& c, const quotient& x) {
  for (;;) {
    const std::size_t before = c.radicand_refinements;
    split_radicand out;
    split_into(c, x.num, 1, out);
    if (!x.is_whole()) split_into(c, x.den, -1, out);
    if (c.radicand_refinements == before) return out;
  }
}

}  // namespace surd
