// Only disjoint balls count, and a ball that meets a cut or a pole is merely wide, so there is no
// false alarm. An unknown call, a derivative or an object of a program's own class may be any
// function of its operands, and is taken for a seeded one. An integral is taken for one of its
// limits, and the pass that enters its integrand checks that on the integrand's own domain.
#include "ginac/decide/verify.h"

#include <cmath>
#include <cstdlib>
#include <limits>
#include <span>

#include "ginac/expr/balls.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/fingerprint.h"
#include "ginac/read/points.h"

namespace surd {
namespace {

constexpr slong precision = 64;
/// The search for a point gets this much, even when the call has used up its own.
constexpr work work_for_point = 3e6;
/// GiNaC rounds as it folds floats, and the shortest have 17 bits.
constexpr slong trusted_float_bits = 12;

ball of_float(const GiNaC::numeric& z) {
  ball x(precision);
  // In doubles, since GiNaC's floats have the range that Digits gives them.
  const double real = z.real().to_double();
  const double imaginary = z.imag().to_double();
  const double size = std::abs(real) + std::abs(imaginary);
  if (size > 1e300 || (size < 1e-300 && !z.is_zero())) return ball::unknown(precision);
  const auto set = [&](arb_ptr part, double value) {
    arb_set_d(part, value);
    mag_set_d(arb_radref(part), std::ldexp(size, -trusted_float_bits));
  };
  set(acb_realref(x.raw()), real);
  if (!z.is_real()) set(acb_imagref(x.raw()), imaginary);
  return x;
}

/// Between 1 and 2.
ball seeded(std::uint64_t seed) {
  ball z(precision);
  acb_set_d(z.raw(), 1 + std::ldexp(static_cast<double>(mix(seed) >> 44), -20));
  return z;
}

/// The heads of which more is known than that they are functions of their operands.
std::unordered_set<std::uint64_t> constrained_heads(const workspace& w) {
  std::unordered_set<std::uint64_t> heads = w.graph.evaluated_heads;
  for (const written_condition& condition : w.conditions) {
    w.graph.for_each_node(condition.side, [&](const node& n) {
      if (!n.is_arithmetic()) heads.insert(fingerprint_of_head(n.expression));
    });
  }
  return heads;
}

ball stand_in(workspace& w, const node& n, const ball_visitor& operands,
              const std::unordered_set<std::uint64_t>& constrained) {
  if (n.is == node::kind::number) return of_float(n.number());
  std::uint64_t seed = fingerprint_of_head(n.expression);
  const signs known = w.variables.evident_signs(n.id);
  // A symbol comes here only if no point of the domain is known.
  if (GiNaC::is_a<GiNaC::symbol>(n.expression) || n.is == node::kind::foreign ||
      constrained.contains(seed) || !known.allows(signs::positive)) {
    return ball::unknown(precision);
  }
  ball value = seeded(seed);
  for (const node_id id : std::span(n.children).first(n.is_integral() ? 2 : n.children.size())) {
    value += seeded(++seed) * operands[id];
  }
  if (known == signs::any) return value;
  ball size(precision);
  acb_abs(acb_realref(size.raw()), value.raw(), precision);
  return size;
}

symbol_values point_for(workspace& w) {
  try {
    const budget::allowance own(w.limit, work_for_point);
    const auto point = w.field.rule == branch::formal ? formal_point(w, precision)
                                                      : point_of_domain(w, precision, 0);
    if (point) {
      return [&w, at = *point](const node& symbol) {
        try {
          const budget::allowance for_symbol(w.limit, work_for_point);
          return at(symbol);
        } catch (const limit_reached&) {
          return ball::unknown(precision);
        }
      };
    }
  } catch (const limit_reached&) {
    // The constant entries of a container can still be compared.
  }
  return {};
}

bool has_entries(const GiNaC::ex& e) {
  return GiNaC::is_a<GiNaC::lst>(e) || GiNaC::is_a<GiNaC::matrix>(e) ||
         GiNaC::is_a<GiNaC::relational>(e);
}

bool are_seen_to_differ(workspace& w, node_id input, node_id result) {
  // One ball for each node is linear work, so it needs no bound.
  budget unbounded(std::numeric_limits<work>::infinity(), std::nullopt, w.options.interrupt);
  const auto constrained = constrained_heads(w);
  ball_visitor balls(w.graph, unbounded, precision,
                     w.graph[input].has_symbol ? point_for(w) : symbol_values(),
                     [&](const node& n, const ball_visitor& operands) {
                       return stand_in(w, n, operands, constrained);
                     });
  std::vector<std::pair<node_id, node_id>> pending{{input, result}};
  node_table<node_id> compared;
  while (!pending.empty()) {
    const auto [a, b] = pending.back();
    pending.pop_back();
    if (a == b || (compared.has(a) && compared[a] == b)) continue;
    compared.set(a, b);
    if (!has_entries(w.graph[a].expression)) {
      if (acb_overlaps(balls(a).raw(), balls(b).raw()) == 0) return true;
      continue;
    }
    const std::vector<node_id> left = w.graph.as_written(w.graph[a], w.graph[a].children);
    const std::vector<node_id> right = w.graph.as_written(w.graph[b], w.graph[b].children);
    if (left.size() != right.size()) return true;
    for (std::size_t i = 0; i < left.size(); ++i) pending.emplace_back(left[i], right[i]);
  }
  return false;
}

}  // namespace

node_id verified(workspace& w, node_id input, node_id result) {
  if (result == input || !are_seen_to_differ(w, input, result)) return result;
  if (std::getenv("GINAC_DENEST_STRICT") == nullptr) return input;
  throw std::logic_error("the last check failed: " + excerpt(w.graph[input].expression) +
                         " became " + excerpt(w.graph[result].expression));
}

}  // namespace surd
