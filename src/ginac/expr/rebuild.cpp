// GiNaC evaluates whatever is built. A node is kept only if GiNaC leaves it as it is, or if the
// rules that can apply to it are known to be right.
#include "ginac/expr/rebuild.h"

#include "ginac/expr/classes.h"
#include "ginac/expr/elementary.h"
#include "ginac/expr/fingerprint.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/pairs.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// The object with other operands, and whether GiNaC has left it so.
std::pair<ex, bool> evaluated(const expression_graph& graph, const node& n,
                              const exvector& operands) {
  const ex built = with_operands(n.expression, graph.expressions(n.children), operands);
  return {built, fingerprint_of_head(built) == fingerprint_of_head(n.expression) &&
                     std::ranges::equal(operands_of(built), operands, ex_is_equal())};
}

/// The call with other arguments, unless GiNaC might get that wrong.
std::optional<ex> safe_call(expression_graph& graph, budget& limit, const node& n,
                            const std::vector<node_id>& children) {
  require_small_arguments(graph, n, children);
  const exvector arguments = graph.expressions(children);
  const elementary_function* elementary = find_elementary(n.expression);
  const bool asks_sign = elementary == nullptr || elementary->domain != signs::real;
  // So do sin, cos and tan, to turn a negative argument over.
  const bool turns = elementary != nullptr && is_circular(elementary->is);
  for (const node_id id : children) {
    if (asks_sign || (turns && graph[id].is != node::kind::sum)) {
      charge_for_info(graph, limit, graph[id]);
    }
    if (never_returns(n, graph[id])) return std::nullopt;
  }
  if (is_ex_the_function(n.expression, abs)) {
    const modulus_rules rules = rules_for_modulus(graph, children[0]);
    if (rules == modulus_rules::wrong) return std::nullopt;
    if (rules == modulus_rules::slow) return abs(arguments[0]).hold();
  }
  const auto [built, inert] = evaluated(graph, n, arguments);
  if (inert) return built;
  // abs(3+4*I) is 5, though abs(1+I) becomes a float.
  const bool exact_number =
      built.info(info_flags::crational) && std::ranges::all_of(arguments, is_just<numeric>);
  if (!exact_number && !has_right_rules(graph, n, children)) return std::nullopt;
  if (elementary == nullptr) graph.evaluated_heads.insert(fingerprint_of_head(n.expression));
  // conjugate(f(x)) follows the rules of f.
  if (is_part_function(n.expression) && graph[children[0]].has_call) {
    graph.for_each_node(children[0], [&](const node& inner) {
      limit.charge(50);
      if (inner.is_arithmetic() || inner.children.empty()) return;
      graph.evaluated_heads.insert(fingerprint_of_head(inner.expression));
    });
  }
  return built;
}

/// GiNaC splits abs(u^k) but not abs(-u^k), and for an odd k which of them it holds varies between
/// runs. So the power is always split off.
std::optional<ex> safe_modulus(expression_graph& graph, budget& limit, const node& n,
                               node_id argument) {
  // In a root of an even power, it would trade the modulus for a conjugate.
  if (const node& root = graph[argument]; root.is_root && graph[root.children[0]].exponent) {
    const node& raised = graph[root.children[0]];
    const auto size = safe_call(graph, limit, n, {raised.children[0]});
    const numeric e = graph[root.children[1]].number() * graph[raised.children[1]].number();
    return size ? safe_power(graph, limit, graph.insert(*size), e, true) : std::nullopt;
  }
  const node* inner = graph.lone_power(argument);
  const auto k = inner == nullptr ? std::nullopt : inner->exponent;
  if (!k || !k->is_integer() || k->num() % 2 == 0 ||
      graph[inner->children[0]].is != node::kind::sum) {
    return safe_call(graph, limit, n, {argument});
  }
  const numeric scale = abs(graph.coefficient(argument));
  const auto size = safe_call(graph, limit, n, {inner->children[0]});
  if (!size || !(scale.is_rational() || graph.coefficient(argument).is_real())) return std::nullopt;
  return scale * pow(*size, k->num());
}

/// The factors that are unsafe to raise did not merge as they were, so they will not now.
ex with_unsafe_factors_kept(const expression_graph& graph, const node& product,
                            std::vector<node_id> factors) {
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (graph[factors[i]].unsafe_to_raise) factors[i] = product.children[i];
  }
  return product_of(graph.expressions(factors));
}

}  // namespace

std::optional<ex> safe_power(const expression_graph& graph, budget& limit, node_id base,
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
  if (!whole && inner != nullptr && !has_right_power_rules(graph, *inner, nonnegative)) {
    return std::nullopt;
  }
  if (whole && b.is == node::kind::sum && b.has_imaginary && !b.unsafe_to_raise) {
    // GiNaC takes out the content only if the term that happens to come first is real.
    const numeric content = b.expression.integer_content();
    return pow(ex(content), exponent) * pow(b.expression / content, exponent);
  }
  const ex built = GiNaC::power(b.expression, exponent);
  const bool inert = is_exactly_a<GiNaC::power>(built) && built.op(0).is_equal(b.expression);
  const bool harmless = whole && (b.is == node::kind::sum || b.expression.is_equal(0));
  return b.unsafe_to_raise && !inert && !harmless ? std::nullopt : std::optional(built);
}

ex modulus_call(const expression_graph& graph, budget& limit, node_id u) {
  const node& n = graph[u];
  if (n.misleads_info() || rules_for_modulus(graph, u) != modulus_rules::right) {
    return abs(n.expression).hold();
  }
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
  if (std::ranges::count_if(operands, [&](node_id id) { return graph[id].unsafe_to_raise; }) > 1) {
    return std::nullopt;
  }
  return graph.insert(product_of(graph.expressions(operands)));
}

node_id with_integral_parts(expression_graph& graph, node_id id, const std::vector<node_id>& limits,
                            const ex& integrand) {
  const ex& e = graph[id].expression;
  const exvector parts{e.op(0), graph[limits[0]].expression, graph[limits[1]].expression,
                       integrand};
  const ex built = with_operands(e, operands_of(e), parts);
  if (!is_a<integral>(built)) graph.evaluated_heads.insert(fingerprint_of_head(e));
  return graph.insert(built);
}

node_id rebuild(expression_graph& graph, budget& limit, node_id id, std::vector<node_id> children) {
  const node& n = graph[id];
  if (children == n.children) return id;
  if (n.is == node::kind::sum || n.is == node::kind::product) {
    if (const auto joined = join(graph, n.is, children)) return *joined;
    return graph.insert(with_unsafe_factors_kept(graph, n, std::move(children)));
  }
  std::optional<ex> built;
  if (n.is_power()) {
    built = safe_power(graph, limit, children[0], graph[children[1]].expression);
  } else if (is_ex_the_function(n.expression, abs)) {
    built = safe_modulus(graph, limit, n, children[0]);
  } else if (is_a<function>(n.expression)) {
    built = safe_call(graph, limit, n, children);
  } else if (n.is_integral()) {
    const bool same_symbols =
        std::equal(children.begin() + 2, children.end(), n.children.begin() + 2);
    if (same_symbols) return with_integral_parts(graph, id, children, n.expression.op(3));
  } else if (n.is == node::kind::foreign) {
    built = with_operands(n.expression, graph.expressions(graph.as_written(n, n.children)),
                          graph.expressions(graph.as_written(n, std::move(children))));
  } else {
    const auto [object, inert] = evaluated(graph, n, graph.expressions(children));
    if (!inert) graph.evaluated_heads.insert(fingerprint_of_head(n.expression));
    built = object;
  }
  return built ? graph.insert(*built) : id;
}

}  // namespace surd
