// Each node gets its two parts from those of its operands. A square root is algebraic in them:
//
//   sqrt(a + I*b) = sqrt((r + a)/2) + I*s*sqrt((r - a)/2),   r = |a + I*b|,
//
// where s is -1 for b < 0 and otherwise 1. Other roots and logarithms go by modulus and argument.
// Proved signs only shorten the formulas, which hold on the cuts as well.
#include "ginac/simplify/complex_parts.h"

#include <bit>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

#include "ginac/convert/balls.h"
#include "ginac/convert/calls.h"
#include "ginac/convert/formula_writer.h"
#include "ginac/convert/function_values.h"
#include "ginac/convert/rebuild.h"
#include "ginac/graph/excerpt.h"
#include "ginac/graph/numbers.h"
#include "ginac/graph/pairs.h"
#include "ginac/simplify/polish.h"
#include "root/constructible.h"
#include "sign/sign.h"

namespace surd {
namespace {

using GiNaC::ex;
using GiNaC::exvector;
using GiNaC::numeric;
using GiNaC::Pi;

constexpr slong precision = 128;
/// The work of GiNaC building one term, and of the graph taking it in.
constexpr work term_work = 5000;

/// Both are written real, so GiNaC's arithmetic on them is safe.
struct planar {
  ex real;
  ex imaginary;

  bool is_real() const { return imaginary.is_zero(); }
  planar operator-() const { return {-real, -imaginary}; }
  planar scaled(const ex& k) const { return {real * k, imaginary * k}; }
  planar conjugate() const { return {real, -imaginary}; }
  planar times_i() const { return {-imaginary, real}; }
  ex norm() const { return GiNaC::pow(real, 2) + GiNaC::pow(imaginary, 2); }

  friend planar operator+(const planar& a, const planar& b) {
    return {a.real + b.real, a.imaginary + b.imaginary};
  }
  friend planar operator*(const planar& a, const planar& b) {
    return {a.real * b.real - a.imaginary * b.imaginary,
            a.real * b.imaginary + a.imaginary * b.real};
  }
};

planar cosine(const planar& z) {
  return {GiNaC::cos(z.real) * GiNaC::cosh(z.imaginary),
          -GiNaC::sin(z.real) * GiNaC::sinh(z.imaginary)};
}

planar sine(const planar& z) {
  return {GiNaC::sin(z.real) * GiNaC::cosh(z.imaginary),
          GiNaC::cos(z.real) * GiNaC::sinh(z.imaginary)};
}

planar tangent(const planar& z) {
  const planar twice = z.scaled(2);
  return planar{GiNaC::sin(twice.real), GiNaC::sinh(twice.imaginary)}.scaled(
      1 / (GiNaC::cos(twice.real) + GiNaC::cosh(twice.imaginary)));
}

signs signs_of_node(workspace& w, node_id id) {
  signs found = w.variables.evident_signs(id);
  if (found.is_one_sided() && !found.allows(signs::zero)) return found;
  if (!w.graph[id].has_symbol) {
    const ball z = enclose(w.graph, w.limit, id, precision);
    if (z.excludes_reals()) return signs::nonreal;
    if (z.is_real() && z.real_sign() != 0) return signs::of(z.real_sign());
  }
  rationing(w.limit).attempt(portion::trial, [&] {
    quotient x = simplified(w.field, w.values.value(id));
    if (!w.field.atoms.is_written_real(x.den)) x = rationalized(w.field, x);
    found = found.both(signs_of(w.field, x));
    if (!found.is_one_sided()) found = found.both(signs_by_function_relations(w, id));
  });
  return found;
}

class resolver {
 public:
  explicit resolver(workspace& w) : w_(w), graph_(w.graph) {}

  const planar& parts(node_id top) {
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

  ex tidy(const ex& e) {
    const node_id id = graph_.insert(e);
    return graph_[if_still_real(w_, polished(w_, id, 4), id)].expression;
  }
  planar tidy(const planar& z) { return {tidy(z.real), tidy(z.imaginary)}; }

  signs signs_of_part(const ex& e) { return signs_of_node(w_, graph_.insert(e)).both(signs::real); }

  /// A part of a constant can vanish without showing it, as in Cardano's formula.
  planar without_hidden_zero(node_id id, planar z) {
    if (z.is_real()) return z;
    z = tidy(z);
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

  planar given_operands(node_id id) {
    const node& n = graph_[id];
    w_.limit.charge(term_work * static_cast<work>(1 + n.children.size()));
    if (n.is == node::kind::number) return {n.number().real(), n.number().imag()};
    if (!is_known(n)) return of_unknown(id);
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
    const planar& z = parts_[n.children[0]];
    if (n.is == node::kind::power) {
      if (!n.exponent) exponent_too_large();
      return raised(z, *n.exponent);
    }
    if (n.is_power()) return raised(z, parts_[n.children[1]]);
    if (is_ex_the_function(n.expression, GiNaC::abs)) return {modulus(n.children[0]), 0};
    if (is_ex_the_function(n.expression, GiNaC::real_part_function)) return {z.real, 0};
    if (is_ex_the_function(n.expression, GiNaC::imag_part_function)) return {z.imaginary, 0};
    const transcendental f = function_of(graph_, n);
    if (f == transcendental::none) return z.conjugate();
    if (z.is_real() && is_real_at(f, z.real)) {
      return {GiNaC::function(GiNaC::ex_to<GiNaC::function>(n.expression).get_serial(), z.real), 0};
    }
    return is_logarithmic(f) ? inverse_call(f, z) : direct_call(f, z);
  }

  planar of_unknown(node_id id) {
    const ex& e = graph_[id].expression;
    if (signs_of_node(w_, id).within(signs::real)) return {e, 0};
    return {GiNaC::real_part_function(e).hold(), GiNaC::imag_part_function(e).hold()};
  }

  planar of_product(const node& n) {
    exvector real;
    planar rest{1, 0};
    for (const node_id k : n.children) {
      planar z = parts_[k];
      if (z.is_real()) {
        real.push_back(z.real);
        continue;
      }
      // A denominator stays a common one.
      if (const auto e = graph_[k].exponent; e && e->is_integer() && *e < 0) {
        const planar& base = parts_[graph_[k].children[0]];
        real.push_back(norm_power(base, *e));
        z = whole_power(base.conjugate(), -e->num());
      }
      rest = rest.is_real() ? rest * z : tidy(rest * z);
    }
    return rest.scaled(product_of(real));
  }

  /// For a whole exponent, or a base that is not negative.
  ex real_power(const ex& base, const ex& exponent) {
    const auto built = faithful_power(graph_, w_.limit, graph_.insert(base), exponent, true);
    if (!built) throw std::domain_error("GiNaC cannot hold a power of " + excerpt(base));
    return *built;
  }
  ex real_power(const ex& base, fraction e) { return real_power(base, ex(to_numeric(e))); }

  /// exp(I*angle).
  planar turn(const ex& angle) {
    const ex half_turns = angle / Pi;
    const auto r = GiNaC::is_exactly_a<numeric>(half_turns)
                       ? to_fraction(GiNaC::ex_to<numeric>(half_turns))
                       : std::nullopt;
    planar z{GiNaC::cos(angle), GiNaC::sin(angle)};
    if (!r || !is_constructible(r->den())) return z;
    rationing(w_.limit).attempt(portion::trial, [&] {
      const auto [cosine, sine] = parts_by_square_roots(w_.field, root_of_unity(*r)).value();
      const auto real = write(w_.field, graph_, w_.variables, cosine);
      const auto imaginary = write(w_.field, graph_, w_.variables, sine);
      if (real && imaginary) z = {graph_[*real].expression, graph_[*imaginary].expression};
    });
    return z;
  }

  planar exponential(const planar& z) { return turn(z.imaginary).scaled(GiNaC::exp(z.real)); }

  /// |z|^(2k). Only under a root does denest apply the relations among sines and cosines.
  ex norm_power(const planar& z, fraction k) {
    const bool has_calls = call_survey(graph_, w_.limit, graph_.insert(z.norm())).count() > 0;
    return has_calls ? real_power(length(z), k * 2) : real_power(tidy(z.norm()), k);
  }

  ex length(const planar& z) {
    const ex& lone = z.is_real() ? z.real : z.imaginary;
    if (!z.is_real() && !z.real.is_zero()) {
      const bool of_one_call = is_ex_the_function(z.real, GiNaC::real_part_function) &&
                               is_ex_the_function(z.imaginary, GiNaC::imag_part_function) &&
                               z.real.op(0).is_equal(z.imaginary.op(0));
      return of_one_call ? GiNaC::abs(z.real.op(0)).hold()
                         : tidy(real_power(tidy(z.norm()), fraction(1, 2)));
    }
    const signs sign = signs_of_part(lone);
    if (sign.is_one_sided()) return sign.within(signs::nonnegative) ? lone : -lone;
    return graph_[graph_.insert(lone)].has_imaginary ? ex(GiNaC::abs(lone).hold())
                                                     : ex(GiNaC::abs(lone));
  }

  /// -1 where the real u is negative, and elsewhere 1.
  ex side(const ex& u) {
    const signs sign = signs_of_part(u);
    if (sign.within(signs::nonnegative)) return 1;
    if (sign == signs::negative) return -1;
    const ex plain = GiNaC::csgn(u);
    return sign.allows(signs::zero) ? GiNaC::csgn(1 + 2 * plain) : plain;
  }

  /// There the conjugate is resolved instead, so that conjugates share their angles.
  bool is_below_axis(const planar& z) { return signs_of_part(z.imaginary) == signs::negative; }

  ex argument(const planar& z) {
    if (z.is_real()) return Pi * (1 - side(z.real)) / 2;
    if (is_below_axis(z)) return -argument(z.conjugate());
    const signs across = signs_of_part(z.real);
    if (across == signs::positive) return GiNaC::atan(tidy(z.imaginary / z.real));
    if (across == signs::negative) {
      return Pi * side(z.imaginary) - GiNaC::atan(tidy(-z.imaginary / z.real));
    }
    if (across == signs::zero) return Pi / 2 * GiNaC::csgn(z.imaginary);
    if (signs_of_part(z.imaginary).allows(signs::zero)) {
      return GiNaC::atan2(z.imaginary, z.real).hold();
    }
    return Pi / 2 * side(z.imaginary) - GiNaC::atan(tidy(z.real / z.imaginary));
  }

  planar square_root(const planar& z) {
    const ex r = length(z);
    const auto root = [&](const ex& a) { return real_power(tidy((r + a) / 2), fraction(1, 2)); };
    const ex real = root(z.real);
    // In the right half-plane the product of the two parts spares an open sign.
    const bool by_product = !z.is_real() && !signs_of_part(z.imaginary).is_one_sided() &&
                            signs_of_part(z.real) == signs::positive;
    return tidy(
        planar{real, by_product ? z.imaginary / real / 2 : side(z.imaginary) * root(-z.real)});
  }

  planar whole_power(const planar& z, std::int64_t k) {
    if (k < 0) {
      return whole_power(z.conjugate(), -k).scaled(norm_power(z, k));
    }
    if (k == 1) return z;
    const auto size = static_cast<double>(k);
    w_.limit.charge(size * (4 * term_work + size));
    std::vector<exvector> terms(2);
    numeric binomial = 1;
    for (std::int64_t j = 0; j <= k; ++j) {
      const ex across = j == k ? 1 : real_power(z.real, fraction(k - j));
      const ex up = j == 0 ? 1 : real_power(z.imaginary, fraction(j));
      terms[j % 2].push_back((j % 4 < 2 ? binomial : -binomial) * across * up);
      binomial *= to_numeric(fraction(k - j, j + 1));
    }
    return {sum_of(terms[0]), sum_of(terms[1])};
  }

  planar raised(const planar& z, fraction e) {
    if (z.is_real()) {
      const signs sign = e.is_integer() ? signs::positive : signs_of_part(z.real);
      if (sign.within(signs::nonnegative)) return {real_power(z.real, e), 0};
      const planar left = turn(Pi * to_numeric(e));
      if (sign.within(signs::nonpositive)) return left.scaled(real_power(-z.real, e));
      if (e == fraction(1, 2)) return square_root(z);
      const ex s = GiNaC::csgn(z.real);
      return (planar{(1 + s) / 2, 0} + left.scaled((1 - s) / 2)).scaled(real_power(length(z), e));
    }
    if (e.is_integer()) return whole_power(z, e.num());
    if (is_below_axis(z)) return raised(z.conjugate(), e).conjugate();
    if (std::has_single_bit(static_cast<std::uint64_t>(e.den())))
      return raised(square_root(z), e * 2);
    return turn(argument(z) * to_numeric(e)).scaled(real_power(length(z), e));
  }

  planar raised(const planar& z, const planar& exponent) {
    const ex r = length(z);
    const ex angle = argument(z);
    if (exponent.is_real()) return turn(angle * exponent.real).scaled(real_power(r, exponent.real));
    return exponential(exponent * planar{GiNaC::log(r), angle});
  }

  planar logarithm(const planar& z) { return {GiNaC::log(length(z)), argument(z)}; }

  bool is_real_at(transcendental f, const ex& u) {
    const auto holds = [&](const ex& e) { return signs_of_part(e).within(signs::nonnegative); };
    if (f == transcendental::log) return holds(u);
    if (f == transcendental::acosh) return holds(u - 1);
    const bool bounded =
        f == transcendental::asin || f == transcendental::acos || f == transcendental::atanh;
    return !bounded || (holds(1 - u) && holds(1 + u));
  }

  planar direct_call(transcendental f, const planar& z) {
    if (f == transcendental::exp) return exponential(z);
    const planar u = is_hyperbolic(f) ? z.times_i() : z;
    if (f == transcendental::cos || f == transcendental::cosh) return cosine(u);
    const planar odd = f == transcendental::sin || f == transcendental::sinh ? sine(u) : tangent(u);
    return is_hyperbolic(f) ? -odd.times_i() : odd;
  }

  /// By the formulas in principal logarithms, which GiNaC's floats follow too.
  planar inverse_call(transcendental f, const planar& z) {
    if (f == transcendental::log) return logarithm(z);
    const planar one{1, 0};
    const auto root = [&](const planar& u) { return raised(tidy(u), fraction(1, 2)); };
    if (f == transcendental::acosh) return logarithm(tidy(z + root(z + one) * root(z + -one)));
    const bool circular = f < transcendental::asinh;
    const planar u = circular ? z.times_i() : z;
    const planar hyperbolic =
        f == transcendental::atan || f == transcendental::atanh
            ? (logarithm(one + u) + -logarithm(one + -u)).scaled(numeric(1, 2))
            : logarithm(tidy(u + root(one + u * u)));
    if (f == transcendental::acos) return planar{Pi / 2, 0} + hyperbolic.times_i();
    return circular ? -hyperbolic.times_i() : hyperbolic;
  }

  ex modulus_of_factors(node_id id) {
    const node& n = graph_[id];
    w_.limit.charge(term_work * static_cast<work>(n.children.size()));
    if (n.is == node::kind::power) {
      return real_power(moduli_[n.children[0]], graph_[n.children[1]].expression);
    }
    exvector factors;
    for (const node_id k : n.children) factors.push_back(moduli_[k]);
    return product_of(factors);
  }

  ex by_parts(node_id id) {
    const node& n = graph_[id];
    if (function_of(graph_, n) != transcendental::exp) return length(parts(id));
    const planar& exponent = parts(n.children.back());
    if (!n.is_power()) return GiNaC::exp(exponent.real);
    const ex size = real_power(modulus(n.children[0]), exponent.real);
    if (exponent.is_real()) return size;
    return size * GiNaC::exp(-exponent.imaginary * argument(parts(n.children[0])));
  }

  workspace& w_;
  expression_graph& graph_;
  node_table<planar> parts_;
  node_table<ex> moduli_;
};

}  // namespace

node_id if_still_real(workspace& w, node_id candidate, node_id real) {
  if (candidate == real) return real;
  const expression_graph& graph = w.graph;
  node_table<bool> seen;
  bool complex = false;
  for (const node_id top : {real, candidate}) {
    graph.bottom_up(
        top, [&](node_id id) { return seen.has(id); }, [](node_id) { return true; },
        [&](node_id id) {
          w.limit.charge(50);
          seen.set(id, true);
          const node& n = graph[id];
          if (top == real || complex) return;
          complex = n.is_root ? !signs_of_node(w, n.children[0]).within(signs::nonnegative)
                              : n.is == node::kind::number && n.has_imaginary;
        });
  }
  return complex ? real : candidate;
}

node_id part_of(workspace& w, node_id id, part wanted) {
  resolver plane(w);
  if (wanted == part::modulus) return w.graph.insert(plane.modulus(id));
  const planar& z = plane.parts(id);
  return w.graph.insert(wanted == part::real ? z.real : z.imaginary);
}

}  // namespace surd
