// Each node gets its two parts from those of its operands.
#include "ginac/values/complex_parts.h"

#include <algorithm>

#include "ginac/calls/call_survey.h"
#include "ginac/expr/balls.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/pairs.h"
#include "ginac/expr/rebuild.h"
#include "ginac/values/cartesian_formulas.h"
#include "ginac/values/written_real.h"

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

class parts_visitor {
 public:
  explicit parts_visitor(workspace& w) : w_(w), graph_(w.graph), formulas_(w) {}

  const cartesian_ex& parts(node_id top) {
    graph_.bottom_up(
        top, [&](node_id id) { return parts_.has(id); },
        [&](node_id id) { return is_known(graph_[id]); },
        [&](node_id id) { parts_.set(id, without_hidden_zero(id, given_operands(id))); });
    return parts_[top];
  }

  /// The modulus is multiplicative, which spares the parts of most roots.
  const ex& modulus(node_id top) {
    const auto splits = [&](node_id id) {
      return graph_[id].is == node::kind::product || graph_[id].is == node::kind::power;
    };
    graph_.bottom_up(
        top, [&](node_id id) { return moduli_.has(id); }, splits,
        [&](node_id id) { moduli_.set(id, splits(id) ? modulus_of_factors(id) : by_parts(id)); });
    return moduli_[top];
  }

 private:
  /// Whether its parts follow from those of its operands.
  bool is_known(const node& n) const {
    if (n.is_arithmetic() || function_of(graph_, n) != transcendental::none) return true;
    return (n.is_abs_or_conjugate() ||
            is_ex_the_function(n.expression, GiNaC::real_part_function) ||
            is_ex_the_function(n.expression, GiNaC::imag_part_function)) &&
           graph_[n.children[0]].exact;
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
      if (signs_of_node(w_, upright).within(signs::real)) *side = 0;
    }
    return z;
  }

  cartesian_ex given_operands(node_id id) {
    const node& n = graph_[id];
    w_.limit.charge(part_work * static_cast<work>(1 + n.children.size()));
    if (n.is == node::kind::number && n.has_imaginary) {
      return {n.number().real(), n.number().imag()};
    }
    if (!is_known(n)) return of_unknown(id);
    // GiNaC takes time in proportion to the depth for every node that it builds.
    const bool unchanged = std::ranges::all_of(n.children, [&](node_id k) {
      return parts_[k].is_real() &&
             GiNaC::are_ex_trivially_equal(parts_[k].real, graph_[k].expression);
    });
    if (unchanged && n.is_arithmetic() && !n.is_root) return {n.expression, 0};
    for (const node_id k : n.children) {
      if (parts_[k].is_real()) continue;
      // The parts share their operands, and each function asks about them.
      for (const ex& side : {parts_[k].real, parts_[k].imaginary}) {
        charge_for_info(graph_, w_.limit, graph_[graph_.insert(side)]);
      }
    }
    if (n.is == node::kind::sum) {
      exvector real;
      exvector imaginary;
      for (const node_id k : n.children) {
        real.push_back(parts_[k].real);
        imaginary.push_back(parts_[k].imaginary);
      }
      return {sum_of(real), sum_of(imaginary)};
    }
    if (n.is == node::kind::product) return of_product(n);
    const cartesian_ex& z = parts_[n.children[0]];
    if (n.is == node::kind::power) {
      if (!n.exponent) exponent_too_large();
      return formulas_.raised(z, *n.exponent);
    }
    if (!n.is_power()) return of_call(id, unchanged);
    return z.is_real() && z.real.is_zero() ? of_unknown(id)
                                           : formulas_.raised(z, parts_[n.children[1]]);
  }

  /// `unchanged` says that the arguments are written real.
  cartesian_ex of_call(node_id id, bool unchanged) {
    const node& n = graph_[id];
    const cartesian_ex& z = parts_[n.children[0]];
    if (is_ex_the_function(n.expression, GiNaC::atan2)) {
      const cartesian_ex& across = parts_[n.children[1]];
      if (!z.is_real() || !across.is_real()) return of_unknown(id);
      return {GiNaC::atan2(z.real, across.real).hold(), 0};
    }
    if (is_ex_the_function(n.expression, GiNaC::abs)) return {modulus(n.children[0]), 0};
    if (is_ex_the_function(n.expression, GiNaC::real_part_function)) return {z.real, 0};
    if (is_ex_the_function(n.expression, GiNaC::imag_part_function)) return {z.imaginary, 0};
    const transcendental f = function_of(graph_, n);
    if (f == transcendental::none) return z.conjugate();
    if (z.is_real() && formulas_.is_real_at(f, z.real)) {
      if (unchanged) return {n.expression, 0};
      charge_for_info(graph_, w_.limit, graph_[graph_.insert(z.real)]);
      return {GiNaC::function(GiNaC::ex_to<GiNaC::function>(n.expression).get_serial(), z.real), 0};
    }
    return formulas_.applied(f, z);
  }

  cartesian_ex of_unknown(node_id id) {
    const ex& e = graph_[id].expression;
    if (signs_of_node(w_, id).within(signs::real)) return {e, 0};
    return {GiNaC::real_part_function(e).hold(), GiNaC::imag_part_function(e).hold()};
  }

  cartesian_ex of_product(const node& n) {
    exvector real;
    cartesian_ex rest{1, 0};
    for (const node_id k : n.children) {
      cartesian_ex z = parts_[k];
      if (z.is_real()) {
        real.push_back(z.real);
        continue;
      }
      // A denominator stays a common one.
      if (const auto e = graph_[k].exponent; e && e->is_integer() && *e < 0) {
        const cartesian_ex& base = parts_[graph_[k].children[0]];
        real.push_back(formulas_.norm_power(base, *e));
        z = formulas_.whole_power(base.conjugate(), -e->num());
      }
      rest = rest.is_real() ? rest * z : formulas_.denested(rest * z);
    }
    return rest.scaled(product_of(real));
  }

  ex modulus_of_factors(node_id id) {
    const node& n = graph_[id];
    w_.limit.charge(part_work * static_cast<work>(n.children.size()));
    const bool is_power = n.is == node::kind::power;
    exvector factors;
    for (const node_id k : n.children) factors.push_back(moduli_[k]);
    const ex size = is_power ? formulas_.real_power(factors[0], graph_[n.children[1]].expression)
                             : product_of(factors);
    // GiNaC turns abs(z)^2 into z*conjugate(z), whose factors are not real.
    if (!has_conjugate_factor(size)) return size;
    return is_power && n.exponent
               ? formulas_.norm_power(parts(n.children[0]), *n.exponent * fraction(1, 2))
               : formulas_.modulus(parts(id));
  }

  ex by_parts(node_id id) {
    const node& n = graph_[id];
    if (is_ex_the_function(n.expression, GiNaC::conjugate_function) && is_known(n)) {
      return modulus(n.children[0]);
    }
    if (function_of(graph_, n) != transcendental::exp) return formulas_.modulus(parts(id));
    const cartesian_ex& exponent = parts(n.children.back());
    if (!n.is_power()) return GiNaC::exp(exponent.real);
    const ex size = formulas_.real_power(modulus(n.children[0]), exponent.real);
    if (exponent.is_real()) return size;
    return size * GiNaC::exp(-exponent.imaginary * formulas_.argument(parts(n.children[0])));
  }

  workspace& w_;
  expression_graph& graph_;
  cartesian_formulas formulas_;
  node_table<cartesian_ex> parts_;
  node_table<ex> moduli_;
};

}  // namespace

node_id part_of(workspace& w, node_id id, part wanted) {
  parts_visitor walk(w);
  if (wanted == part::modulus) return w.graph.insert(walk.modulus(id));
  const cartesian_ex& z = walk.parts(id);
  return w.graph.insert(wanted == part::real ? z.real : z.imaginary);
}

}  // namespace surd
