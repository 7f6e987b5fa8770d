// Guards each of GiNaC's unsafe rules.
#include "ginac/convert/rebuild.h"

#include <array>

#include "ginac/convert/elementary.h"
#include "ginac/graph/numbers.h"
#include "ginac/graph/operands.h"
#include "ginac/graph/pairs.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

bool seems_signed(const ex& e) {
  return e.info(info_flags::positive) || (-e).info(info_flags::positive);
}

/// GiNaC takes I*sqrt(2) for positive, and powers of powers believe it.
bool is_misjudged(const node& n) { return n.has_imaginary && seems_signed(n.expression); }

/// Whether GiNaC misjudges the product in some run: the signs that it gives to sums vary.
bool may_be_misjudged(const expression_graph& graph, const node& n) {
  const auto has_sign = [&](node_id id) {
    const node& base = graph[graph[id].is == node::kind::power ? graph[id].children[0] : id];
    return base.is == node::kind::number || seems_signed(base.expression);
  };
  return n.is == node::kind::product && n.has_imaginary && n.has_sum &&
         std::ranges::all_of(n.children, has_sign);
}

double magnitude_of(const ex& exponent) {
  if (!is_exactly_a<numeric>(exponent) || !exponent.info(info_flags::rational)) return 0;
  const numeric size = abs(ex_to<numeric>(exponent));
  return size > 1e18 ? 1e18 : size.to_double();
}

/// The length of the numbers that GiNaC computes at once when it raises n to a power.
double bits_of_power(const expression_graph& graph, const node& n, const ex& exponent) {
  if (n.is == node::kind::number) {
    return magnitude_of(exponent) * (n.size.bits + (n.has_imaginary ? 1 : 0));
  }
  if (n.is_power()) {
    const node& base = graph[n.children[0]];
    return base.is_power() ? 0
                           : bits_of_power(graph, base, graph[n.children[1]].expression * exponent);
  }
  double bits = 0;
  if (n.is == node::kind::product) {
    for (const node_id id : n.children) {
      if (!graph[id].is_root || graph[id].size.depth <= 2) {
        bits += bits_of_power(graph, graph[id], exponent);
      }
    }
  } else if (n.is == node::kind::sum && exponent.info(info_flags::integer)) {
    bits = magnitude_of(exponent) * excess_bits(n.expression.integer_content());
  }
  return bits;
}

/// GiNaC evaluates these exactly at numbers, however long that takes.
void require_small_arguments(const expression_graph& graph, const node& call,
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

/// abs() of such a power takes the exponent's real part, which multiplies out its powers of sums.
bool has_compound_exponent(const expression_graph& graph, const node& n) {
  if (!n.is_power() && !is_ex_the_function(n.expression, exp)) return false;
  return graph.any_node(n.children.back(), [&](node_id id) {
    return graph[id].is == node::kind::power && graph[id].has_sum;
  });
}

/// The call with other arguments, unless GiNaC might misjudge a sign in them.
std::optional<ex> faithful_call(expression_graph& graph, budget& limit, const node& n,
                                const std::vector<node_id>& children) {
  require_small_arguments(graph, n, children);
  const exvector arguments = graph.expressions(children);
  // GiNaC's rule for acosh of a negative number has the wrong sign below -1.
  if (is_ex_the_function(n.expression, acosh) && arguments[0].info(info_flags::rational) &&
      ex_to<numeric>(arguments[0]) < -1) {
    return std::nullopt;
  }
  // abs, log, conjugate and others ask info() about any part of their argument.
  const elementary_function* elementary = find_elementary(n.expression);
  const bool asks_sign = elementary == nullptr || elementary->domain != signs::real;
  // So do sin, cos and tan. They turn a negative argument over, for ever if it stays "negative".
  const bool turns = elementary != nullptr && is_circular(elementary->is);
  for (const node_id id : children) {
    if (asks_sign || (turns && graph[id].is != node::kind::sum)) {
      charge_for_info(graph, limit, graph[id]);
    }
    if (graph[id].has_imaginary && turns && arguments[0].info(info_flags::negative)) {
      return std::nullopt;
    }
  }
  if (is_ex_the_function(n.expression, abs) && has_compound_exponent(graph, graph[children[0]])) {
    return abs(arguments[0]).hold();
  }
  if (is_ex_the_function(n.expression, abs) && may_be_misjudged(graph, graph[children[0]])) {
    return std::nullopt;
  }
  const ex built = with_operands(n.expression, graph.expressions(n.children), arguments);
  const bool misleading = std::ranges::any_of(children, [&](node_id id) {
    // abs(1+I) becomes a float.
    const bool harmless = graph[id].is == node::kind::number && built.info(info_flags::crational);
    return graph[id].has_imaginary && !harmless;
  });
  const bool inert =
      is_a<function>(built) &&
      ex_to<function>(built).get_serial() == ex_to<function>(n.expression).get_serial() &&
      std::ranges::equal(operands_of(built), arguments, ex_is_equal());
  graph.used_foreign_rules |= !inert && (elementary == nullptr || graph[children[0]].has_call);
  return asks_sign && misleading && !inert ? std::nullopt : std::optional(built);
}

/// GiNaC splits abs(u^k) but not abs(-u^k), and for an odd k which of them it holds varies between
/// runs. So the power is always split off.
std::optional<ex> faithful_modulus(expression_graph& graph, budget& limit, const node& n,
                                   node_id argument) {
  // In a root of an even power, it would trade the modulus for a conjugate.
  if (const node& root = graph[argument]; root.is_root && graph[root.children[0]].exponent) {
    const node& raised = graph[root.children[0]];
    const auto size = faithful_call(graph, limit, n, {raised.children[0]});
    const numeric e = graph[root.children[1]].number() * graph[raised.children[1]].number();
    return size ? faithful_power(graph, limit, graph.insert(*size), e, true) : std::nullopt;
  }
  const node* inner = graph.lone_power(argument);
  const auto k = inner == nullptr ? std::nullopt : inner->exponent;
  if (!k || !k->is_integer() || k->num() % 2 == 0 ||
      graph[inner->children[0]].is != node::kind::sum) {
    return faithful_call(graph, limit, n, {argument});
  }
  const numeric scale = abs(graph.coefficient(argument));
  const auto size = faithful_call(graph, limit, n, {inner->children[0]});
  if (!size || !(scale.is_rational() || graph.coefficient(argument).is_real())) return std::nullopt;
  return scale * pow(*size, k->num());
}

/// The product's fragile factors did not merge as they were, so they will not now.
ex with_fragile_factors_kept(const expression_graph& graph, const node& product,
                             std::vector<node_id> factors) {
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (graph[factors[i]].fragile) factors[i] = product.children[i];
  }
  return product_of(graph.expressions(factors));
}

}  // namespace

void charge_for_info(const expression_graph& graph, budget& limit, const node& n) {
  constexpr work visit_work = 200;
  limit.charge(visit_work * std::max(0.0, n.size.length - 2 * static_cast<double>(graph.size())));
}

std::optional<ex> faithful_power(const expression_graph& graph, budget& limit, node_id base,
                                 const ex& exponent, bool nonnegative) {
  const node& b = graph[base];
  if (exponent.is_equal(1)) return b.expression;
  const double words = bits_of_power(graph, b, exponent) / 64;
  budget::require_memory(8 * words);
  limit.charge(4 * gcd_work(words));
  const bool whole = exponent.info(info_flags::integer);
  const node* inner = graph.lone_power(base);
  const auto is_power = [&](node_id id) { return graph[id].is_power(); };
  if (b.is_power() || (b.is == node::kind::product && std::ranges::any_of(b.children, is_power)) ||
      is_ex_the_function(b.expression, exp)) {
    charge_for_info(graph, limit, b);
  }
  if (!whole && inner != nullptr) {
    // (1/u)^c becomes u^(-c), which is wrong for a negative u.
    if (inner->exponent == fraction(-1) && !nonnegative) return std::nullopt;
    if (is_misjudged(graph[inner->children[0]])) return std::nullopt;
  }
  if (whole && b.is == node::kind::sum && b.has_imaginary && !b.fragile) {
    // GiNaC takes out the content only if the term that happens to come first is real.
    const numeric content = b.expression.integer_content();
    return pow(ex(content), exponent) * pow(b.expression / content, exponent);
  }
  const ex built = GiNaC::power(b.expression, exponent);
  const bool inert = is_exactly_a<GiNaC::power>(built) && built.op(0).is_equal(b.expression);
  const bool harmless = whole && (b.is == node::kind::sum || b.expression.is_equal(0));
  return b.fragile && !inert && !harmless ? std::nullopt : std::optional(built);
}

ex modulus_call(const expression_graph& graph, budget& limit, node_id u) {
  const node& n = graph[u];
  if (n.has_imaginary || has_compound_exponent(graph, n)) return abs(n.expression).hold();
  charge_for_info(graph, limit, n);
  return abs(n.expression);
}

node_id join_terms(expression_graph& graph, const std::vector<node_id>& terms) {
  return terms.size() == 1 ? terms[0] : graph.insert(sum_of(graph.expressions(terms)));
}

std::optional<node_id> join(expression_graph& graph, node::kind operation,
                            const std::vector<node_id>& operands) {
  if (operation == node::kind::sum) return join_terms(graph, operands);
  if (operands.size() == 1) return operands[0];
  if (std::ranges::count_if(operands, [&](node_id id) { return graph[id].fragile; }) > 1) {
    return std::nullopt;
  }
  return graph.insert(product_of(graph.expressions(operands)));
}

node_id rebuild(expression_graph& graph, budget& limit, node_id id, std::vector<node_id> children) {
  const node& n = graph[id];
  if (children == n.children) return id;
  if (n.is == node::kind::sum || n.is == node::kind::product) {
    if (const auto joined = join(graph, n.is, children)) return *joined;
    return graph.insert(with_fragile_factors_kept(graph, n, std::move(children)));
  }
  std::optional<ex> built;
  if (n.is_power()) {
    built = faithful_power(graph, limit, children[0], graph[children[1]].expression);
  } else if (is_ex_the_function(n.expression, abs)) {
    built = faithful_modulus(graph, limit, n, children[0]);
  } else if (is_a<function>(n.expression)) {
    built = faithful_call(graph, limit, n, children);
  } else {
    built = with_operands(n.expression, graph.expressions(n.children), graph.expressions(children));
  }
  return built ? graph.insert(*built) : id;
}

}  // namespace surd
