#include "ginac/rebuild.h"

#include "ginac/elementary.h"
#include "ginac/operands.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// GiNaC evaluates functions such as factorial and zeta exactly, however large the argument.
constexpr int largest_special_argument = 1000;

/// GiNaC takes I*sqrt(2) for positive, and powers of powers believe it.
bool is_misjudged(const node& n) {
  return n.has_imaginary && n.expression.info(info_flags::positive);
}

/// The power that n is, up to a numeric factor.
const node* lone_power(const expression_graph& graph, const node& n) {
  if (n.is == node::kind::product && n.children.size() == 2) {
    const node& first = graph[n.children[0]];
    const node& second = graph[n.children[1]];
    if (first.is == node::kind::number) return lone_power(graph, second);
    if (second.is == node::kind::number) return lone_power(graph, first);
  }
  return is_exactly_a<power>(n.expression) ? &n : nullptr;
}

std::optional<ex> faithful_function(const expression_graph& graph, const node& n,
                                    const std::vector<node_id>& children) {
  const exvector arguments = graph.expressions(children);
  // abs, log, conjugate and others ask info() about any part of their argument.
  const elementary_function* elementary = find_elementary(n.expression);
  const bool asks_sign = elementary == nullptr || elementary->domain != signs::real;
  bool misjudged = false;
  for (std::size_t i = 0; i < children.size(); ++i) {
    const node& argument = graph[children[i]];
    if (children[i] == n.children[i]) continue;
    misjudged = misjudged || (argument.has_imaginary && argument.is != node::kind::number);
    if (argument.is == node::kind::number && elementary == nullptr &&
        abs(argument.number()) > largest_special_argument) {
      throw limit_reached("a special function would get an argument past the fixed limit of 1000");
    }
  }
  const ex built = with_operands(n.expression, graph.expressions(n.children), arguments);
  const bool inert =
      is_a<function>(built) &&
      ex_to<function>(built).get_serial() == ex_to<function>(n.expression).get_serial() &&
      std::ranges::equal(operands_of(built), arguments, ex_is_equal());
  return asks_sign && misjudged && !inert ? std::nullopt : std::optional(built);
}

}  // namespace

std::optional<ex> faithful_power(const expression_graph& graph, budget& limit, node_id base,
                                 const ex& exponent, bool nonnegative) {
  const node& b = graph[base];
  if (is_exactly_a<numeric>(exponent) && exponent.info(info_flags::rational) &&
      abs(ex_to<numeric>(exponent)) > 64 && (b.size.bits > 0 || b.has_imaginary)) {
    // GiNaC raises the base's numeric part at once.
    const numeric size = abs(ex_to<numeric>(exponent));
    const double words = (size > 1e18 ? 1e18 : size.to_double()) * (b.size.bits + 1) / 64;
    budget::require_memory(8 * words);
    limit.charge(20 * gcd_work(words));
  }
  if (const node* inner = lone_power(graph, b);
      inner != nullptr && !exponent.info(info_flags::integer)) {
    // (1/u)^c becomes u^(-c), which is wrong for a negative u.
    if (inner->exponent == fraction(-1) && !nonnegative) return std::nullopt;
    if (is_misjudged(graph[inner->children[0]])) return std::nullopt;
  }
  return pow(b.expression, exponent);
}

node_id rebuild(expression_graph& graph, budget& limit, node_id id,
                const std::vector<node_id>& children) {
  const node& n = graph[id];
  if (children == n.children) return id;
  std::optional<ex> built;
  if (is_exactly_a<power>(n.expression)) {
    built = faithful_power(graph, limit, children[0], graph[children[1]].expression);
  } else if (is_a<function>(n.expression)) {
    built = faithful_function(graph, n, children);
  } else {
    built = with_operands(n.expression, graph.expressions(n.children), graph.expressions(children));
  }
  return built ? graph.insert(*built) : id;
}

}  // namespace surd
