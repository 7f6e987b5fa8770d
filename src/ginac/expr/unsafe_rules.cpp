// The rules were read in GiNaC's source. One counts as right only where it is listed so here.
#include "ginac/expr/unsafe_rules.h"

#include <algorithm>
#include <array>

#include "ginac/expr/elementary.h"
#include "ginac/expr/numbers.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// info() is exponential on shared subexpressions, so nothing longer is asked for free.
constexpr double longest_asked = 1000;

bool seems_signed(const ex& e) {
  return e.info(info_flags::positive) || (-e).info(info_flags::positive);
}

double magnitude_of(const ex& exponent) {
  if (!is_exactly_a<numeric>(exponent) || !exponent.info(info_flags::rational)) return 0;
  const numeric size = abs(ex_to<numeric>(exponent));
  return size > 1e18 ? 1e18 : size.to_double();
}

/// Whether GiNaC misjudges the product in some run: the signs that it gives to sums vary.
bool may_be_misjudged(const node_store& graph, const node& n) {
  const auto has_sign = [&](node_id id) {
    const node& base = graph[graph[id].is == node::kind::power ? graph[id].children[0] : id];
    return base.is == node::kind::number || seems_signed(base.expression);
  };
  return n.is == node::kind::product && n.has_imaginary && n.has_sum &&
         std::ranges::all_of(n.children, has_sign);
}

/// Whether GiNaC finds the parts of u rightly: u is rational in symbols, constants and real surds.
bool has_right_parts(const node_store& graph, node_id u) {
  return !graph[u].has_call && !graph[u].has_negative_surd &&
         !graph.any_node(u, [&](const node& n) {
           return n.is_root && (graph[n.children[0]].is != node::kind::number || n.has_imaginary);
         });
}

/// The v whose real part GiNaC takes for abs(u): that of u = exp(v) or u = b^v, also under a
/// rational power or a conjugate.
std::optional<node_id> exponent_under_modulus(const node_store& graph, node_id u) {
  while (graph[u].is == node::kind::power ||
         is_ex_the_function(graph[u].expression, conjugate_function)) {
    u = graph[u].children[0];
  }
  const bool exponential = graph[u].is_power() || is_ex_the_function(graph[u].expression, exp);
  return exponential ? std::optional(graph[u].children.back()) : std::nullopt;
}

}  // namespace

bool can_ask_info(const node& n) { return !n.misleads_info() && n.cost.length <= longest_asked; }

void charge_for_info(const node_store& graph, budget& limit, const node& n) {
  constexpr work visit_work = 200;
  limit.charge(visit_work * std::max(0.0, n.cost.length - 2 * static_cast<double>(graph.size())));
}

bool is_unsafe_to_raise(const node_store& graph, const node& n) {
  if (n.is_arithmetic() &&
      std::ranges::any_of(n.children, [&](node_id id) { return graph[id].unsafe_to_raise; })) {
    return true;
  }
  // abs(u)^2 takes a conjugate, and exp(u)^c and (b^u)^c ask whether u is real. GiNaC can be
  // misled about both. The question is exponential on shared subexpressions.
  const auto seems_real = [](const node& u) {
    return u.misleads_info() &&
           (u.cost.length > longest_asked || u.expression.info(info_flags::real));
  };
  if (!n.is_arithmetic()) {
    if (is_ex_the_function(n.expression, abs)) return n.misleads_info();
    if (is_ex_the_function(n.expression, exp)) return seems_real(graph[n.children[0]]);
  }
  if (!n.is_power()) return false;
  const node& exponent = graph[n.children[1]];
  if (exponent.is != node::kind::number) return seems_real(exponent);
  // (1/u)^c is left alone only while c is negative.
  if (!exponent.exact) return exponent.number() == -1;
  const node* inner = graph.lone_power(n.children[0]);
  return inner != nullptr && inner->exponent == fraction(-1);
}

// GiNaC makes it u^(c*e) if |c| < 1, which needs a real c; if c is -1, which needs u >= 0; and if
// it takes u for positive and c for real, which needs it not to be misled.
bool has_right_power_rules(const node_store& graph, const node& inner, bool nonnegative) {
  const node& u = graph[inner.children[0]];
  const node& c = graph[inner.children[1]];
  if (u.misleads_info() && seems_signed(u.expression)) return false;
  if (c.is != node::kind::number) return true;
  return c.has_imaginary ? abs(c.number()) > 1 : c.number() != -1 || nonnegative;
}

double bits_of_power(const node_store& graph, const node& n, const ex& exponent) {
  if (n.is == node::kind::number) {
    return magnitude_of(exponent) * (n.cost.bits + (n.has_imaginary ? 1 : 0));
  }
  if (n.is_power()) {
    const node& base = graph[n.children[0]];
    return base.is_power() ? 0
                           : bits_of_power(graph, base, graph[n.children[1]].expression * exponent);
  }
  double bits = 0;
  if (n.is == node::kind::product) {
    for (const node_id id : n.children) {
      if (!graph[id].is_root || graph[id].cost.depth <= 2) {
        bits += bits_of_power(graph, graph[id], exponent);
      }
    }
  } else if (n.is == node::kind::sum && exponent.info(info_flags::integer)) {
    bits = magnitude_of(exponent) * excess_bits(n.expression.integer_content());
  }
  return bits;
}

bool has_right_rules(const node_store& graph, const node& call,
                     const std::vector<node_id>& arguments) {
  const ex& e = call.expression;
  const node& u = graph[arguments[0]];
  const elementary_function* f = find_elementary(e);
  // exp, the sines and their inverses atan and asinh have special values, parities and inverses.
  if (f != nullptr && f->domain == signs::real) return true;
  // All others ask info() about their arguments.
  if (std::ranges::any_of(arguments, [&](node_id id) { return graph[id].misleads_info(); })) {
    return false;
  }
  if (is_ex_the_function(e, real_part_function) || is_ex_the_function(e, imag_part_function)) {
    return has_right_parts(graph, arguments[0]);
  }
  // acosh(-u) = I*Pi - acosh(u) holds only up to u = 1.
  return !is_ex_the_function(e, acosh) || u.is != node::kind::number || u.number() >= -1;
}

bool never_returns(const node& call, const node& argument) {
  const elementary_function* f = find_elementary(call.expression);
  return f != nullptr && is_circular(f->is) && argument.misleads_info() &&
         argument.expression.info(info_flags::negative);
}

void require_small_arguments(const node_store& graph, const node& call,
                             const std::vector<node_id>& arguments) {
  static constexpr std::array special{"factorial", "binomial",  "tgamma", "lgamma", "beta", "psi",
                                      "zeta",      "zetaderiv", "Li",     "G",      "S",    "H"};
  if (std::ranges::count(special, ex_to<function>(call.expression).get_name()) == 0) return;
  const int bound = arguments.size() == 1 ? 1000 : 16;
  bool large = false;
  for (const node_id id : arguments) {
    const node& argument = graph[id];
    for (const node_id k :
         argument.is == node::kind::foreign ? argument.children : std::vector{id}) {
      large = large || (graph[k].is == node::kind::number && abs(graph[k].number()) > bound);
    }
  }
  if (large) {
    throw limit_reached("a special function would be evaluated past the fixed limit of " +
                        std::to_string(bound));
  }
}

modulus_rules rules_for_modulus(const node_store& graph, node_id u) {
  const auto v = exponent_under_modulus(graph, u);
  if (v && !has_right_parts(graph, *v)) return modulus_rules::wrong;
  const auto is_power_of_sum = [](const node& n) { return n.is == node::kind::power && n.has_sum; };
  if (v && graph.any_node(*v, is_power_of_sum)) return modulus_rules::slow;
  return may_be_misjudged(graph, graph[u]) ? modulus_rules::wrong : modulus_rules::right;
}

}  // namespace surd
