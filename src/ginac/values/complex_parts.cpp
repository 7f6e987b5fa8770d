// Each node gets its two parts from those of its operands.
#include "ginac/values/complex_parts.h"

#include <algorithm>

#include "ginac/calls/call_survey.h"
#include "ginac/decide/node_signs.h"
#include "ginac/expr/balls.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/pairs.h"
#include "ginac/expr/rebuild.h"
#include "ginac/values/cartesian_formulas.h"

namespace surd {
namespace {

using GiNaC::ex;
using GiNaC::exvector;

constexpr slong precision = 128;

bool has_conjugate_factor(const ex& e) {
  return GiNaC::is_exactly_a<GiNaC::mul>(e) &&
         std::ranges::any_of(pairs_of(GiNaC::ex_to<GiNaC::mul>(e)), [](const GiNaC::expair& f) {
           return is_ex_the_function(f.rest, GiNaC::conjugate_function);
         });
}

/// Whether its parts follow from those of its operands.
bool has_known_parts(const expression_graph& graph, const node& n) {
  if (n.is_arithmetic() || function_of(graph, n) != transcendental::none) return true;
  return (n.is_abs_or_conjugate() || is_ex_the_function(n.expression, GiNaC::real_part_function) ||
          is_ex_the_function(n.expression, GiNaC::imag_part_function)) &&
         graph[n.children[0]].exact;
}

class parts_visitor;

/// The modulus is multiplicative, which spares the parts of most roots.
class modulus_visitor : public visitor<modulus_visitor, ex> {
 public:
  modulus_visitor(workspace& w, cartesian_formulas& formulas, parts_visitor& parts)
      : visitor(w.graph.nodes()), w_(w), formulas_(formulas), parts_(parts) {}

 private:
  friend visitor;
  bool enters(const node& n) {
    w_.limit.charge(part_work);
    return n.is == node::kind::product || n.is == node::kind::power;
  }
  ex visit_product(const node& n);
  ex visit_power(const node& n);
  ex visit_root(const node& n) { return visit_power(n); }
  ex visit_other(const node& n);

  workspace& w_;
  cartesian_formulas& formulas_;
  parts_visitor& parts_;
};

class parts_visitor : public visitor<parts_visitor, cartesian_ex> {
 public:
  explicit parts_visitor(workspace& w)
      : visitor(w.graph.nodes()),
        w_(w),
        graph_(w.graph),
        formulas_(w),
        moduli_(w, formulas_, *this) {}

  const ex& modulus_of(node_id id) { return moduli_(id); }

 private:
  friend visitor;

  bool enters(const node& n) {
    w_.limit.charge(part_work * static_cast<work>(1 + n.children.size()));
    return has_known_parts(graph_, n);
  }

  cartesian_ex visit_other(const node& n) { return without_hidden_zero(n.id, of_unknown(n)); }

  static cartesian_ex visit_number(const node& n) {
    if (!n.has_imaginary) return {n.expression, 0};
    return {n.number().real(), n.number().imag()};
  }

  cartesian_ex visit_sum(const node& n) {
    return from_operands(n, [&] {
      exvector real;
      exvector imaginary;
      for (const node_id k : n.children) {
        real.push_back((*this)[k].real);
        imaginary.push_back((*this)[k].imaginary);
      }
      return cartesian_ex{sum_of(real), sum_of(imaginary)};
    });
  }

  cartesian_ex visit_product(const node& n) {
    return from_operands(n, [&] { return of_product(n); });
  }

  cartesian_ex visit_power(const node& n) {
    return from_operands(
        n, [&] { return formulas_.raised((*this)[n.children[0]], n.small_exponent()); });
  }
  cartesian_ex visit_root(const node& n) { return visit_power(n); }

  cartesian_ex visit_call(const node& n) {
    return from_operands(n, [&] {
      if (!n.is_power()) return of_function(n);
      const cartesian_ex& z = (*this)[n.children[0]];
      return z.is_real() && z.real.is_zero() ? of_unknown(n)
                                             : formulas_.raised(z, (*this)[n.children[1]]);
    });
  }

  /// Whether the operands are real as they are written.
  bool has_real_operands(const node& n) const {
    return std::ranges::all_of(n.children, [&](node_id k) {
      return (*this)[k].is_real() &&
             GiNaC::are_ex_trivially_equal((*this)[k].real, graph_[k].expression);
    });
  }

  template <class Formula>
  cartesian_ex from_operands(const node& n, Formula formula) {
    // GiNaC takes time in proportion to the depth for every node that it builds.
    if (n.is_arithmetic() && !n.is_root && has_real_operands(n)) return {n.expression, 0};
    for (const node_id k : n.children) {
      if ((*this)[k].is_real()) continue;
      // The parts share their operands, and each function asks about them.
      for (const ex& side : {(*this)[k].real, (*this)[k].imaginary}) {
        charge_for_info(graph_, w_.limit, graph_[graph_.insert(side)]);
      }
    }
    return without_hidden_zero(n.id, formula());
  }

  /// A part of a constant can vanish without showing it, as in Cardano's formula.
  cartesian_ex without_hidden_zero(node_id id, cartesian_ex z) {
    // The graph's own copy, since GiNaC compares two equal trees at the cost of their depth.
    if (z.is_real()) return {graph_[graph_.insert(z.real)].expression, 0};
    z = formulas_.denested(z);
    for (ex* side : {&z.imaginary, &z.real}) {
      const node_id part_id = graph_.insert(*side);
      if (graph_[id].has_symbol || side->is_zero() ||
          enclose(graph_, w_.limit, part_id, precision).excludes_zero()) {
        continue;
      }
      const ex& whole = graph_[id].expression;
      const node_id upright = side == &z.real ? graph_.insert(GiNaC::I * whole) : id;
      if (signs_if_cheap(w_, upright).within(signs::real)) *side = 0;
    }
    return z;
  }

  cartesian_ex of_function(const node& n) {
    const cartesian_ex& z = (*this)[n.children[0]];
    if (is_ex_the_function(n.expression, GiNaC::atan2)) {
      const cartesian_ex& across = (*this)[n.children[1]];
      if (!z.is_real() || !across.is_real()) return of_unknown(n);
      return {GiNaC::atan2(z.real, across.real).hold(), 0};
    }
    if (is_ex_the_function(n.expression, GiNaC::abs)) return {modulus_of(n.children[0]), 0};
    if (is_ex_the_function(n.expression, GiNaC::real_part_function)) return {z.real, 0};
    if (is_ex_the_function(n.expression, GiNaC::imag_part_function)) return {z.imaginary, 0};
    const transcendental f = function_of(graph_, n);
    if (f == transcendental::none) return z.conjugate();
    if (z.is_real() && formulas_.is_real_at(f, z.real)) {
      if (has_real_operands(n)) return {n.expression, 0};
      charge_for_info(graph_, w_.limit, graph_[graph_.insert(z.real)]);
      return {GiNaC::function(GiNaC::ex_to<GiNaC::function>(n.expression).get_serial(), z.real), 0};
    }
    return formulas_.applied(f, z);
  }

  cartesian_ex of_product(const node& n) {
    exvector real;
    cartesian_ex rest{1, 0};
    for (const node_id k : n.children) {
      cartesian_ex z = (*this)[k];
      if (z.is_real()) {
        real.push_back(z.real);
        continue;
      }
      // A denominator stays a common one.
      if (const auto e = graph_[k].exponent; e && e->is_integer() && *e < 0) {
        const cartesian_ex& base = (*this)[graph_[k].children[0]];
        real.push_back(formulas_.norm_power(base, *e));
        z = formulas_.whole_power(base.conjugate(), -e->num());
      }
      rest = rest.is_real() ? rest * z : formulas_.denested(rest * z);
    }
    return rest.scaled(product_of(real));
  }

  cartesian_ex of_unknown(const node& n) {
    const ex& e = n.expression;
    if (signs_if_cheap(w_, n.id).within(signs::real)) return {e, 0};
    return {GiNaC::real_part_function(e).hold(), GiNaC::imag_part_function(e).hold()};
  }

  workspace& w_;
  expression_graph& graph_;
  cartesian_formulas formulas_;
  modulus_visitor moduli_;
};

// GiNaC turns abs(z)^2 into z*conjugate(z), whose factors are not real.
ex modulus_visitor::visit_product(const node& n) {
  const ex size = product_of(of_operands(n));
  return has_conjugate_factor(size) ? formulas_.modulus(parts_(n.id)) : size;
}

ex modulus_visitor::visit_power(const node& n) {
  const ex size = formulas_.real_power((*this)[n.children[0]], w_.graph[n.children[1]].expression);
  if (!has_conjugate_factor(size)) return size;
  return formulas_.norm_power(parts_(n.children[0]), n.small_exponent() * fraction(1, 2));
}

ex modulus_visitor::visit_other(const node& n) {
  if (is_ex_the_function(n.expression, GiNaC::conjugate_function) && has_known_parts(w_.graph, n)) {
    return (*this)(n.children[0]);
  }
  if (function_of(w_.graph, n) != transcendental::exp) return formulas_.modulus(parts_(n.id));
  const cartesian_ex& exponent = parts_(n.children.back());
  if (!n.is_power()) return GiNaC::exp(exponent.real);
  const ex size = formulas_.real_power((*this)(n.children[0]), exponent.real);
  if (exponent.is_real()) return size;
  return size * GiNaC::exp(-exponent.imaginary * formulas_.argument(parts_(n.children[0])));
}

}  // namespace

node_id part_of(workspace& w, node_id id, part wanted) {
  parts_visitor parts(w);
  if (wanted == part::modulus) return w.graph.insert(parts.modulus_of(id));
  return w.graph.insert(wanted == part::real ? parts(id).real : parts(id).imaginary);
}

}  // namespace surd
