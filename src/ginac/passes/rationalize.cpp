// From the inside out, so that each denominator is rational before its parent's norm is taken.
#include "ginac/passes/rationalize.h"

#include "ginac/choose/candidate_selector.h"
#include "ginac/decide/verify.h"
#include "ginac/decide/zero_numerators.h"
#include "ginac/decide/zero_test.h"
#include "ginac/expr/rebuild.h"
#include "ginac/input/integrals.h"
#include "ginac/passes/fixed_point.h"
#include "ginac/read/field_builder.h"

namespace surd {
namespace {

constexpr objective goal{.rational_denominators = true};

bool has_radical_denominator(const node& n) { return n.cost.denominators > 0; }

class rationalize_visitor : public visitor<rationalize_visitor, node_id> {
 public:
  rationalize_visitor(workspace& w, product_reader& values, node_id top)
      : visitor(w.graph.nodes()),
        w_(w),
        values_(values),
        selector_(w, values, goal, top),
        zeros_(w) {}

 private:
  friend visitor;

  bool enters(const node& n) {
    return has_radical_denominator(n) && !(n.exact && zeros_.is_evidently_zero(n.id));
  }
  node_id visit_leaf(const node& n) {
    return has_radical_denominator(n) ? w_.graph.insert(0) : n.id;
  }

  node_id visit_other(const node& given) {
    const node& n = w_.graph[rebuild(w_.graph, w_.limit, given.id, of_operands(given))];
    const bool has_value = n.is_arithmetic() ? n.exact && !n.children.empty()
                                             : is_exact_part_function(w_.graph, n) && !n.has_symbol;
    if (!has_value || !values_.is_affordable(n.id)) return n.id;
    if (has_radical_denominator(n)) {
      return n.is_radical_constant() ? from_value(n) : rationalized(n);
    }
    // What has just lost its denominators may still cancel.
    node_id best = n.id;
    w_.limit.try_optional(effort::trial, [&] { best = from_value(n); });
    return best;
  }

  node_id from_value(const node& n) {
    if (!n.is_radical_constant()) return selector_.of_product(n.id);
    return selector_.of_constant(n.id, values_.quotients().value(n.id), n.cost.depth);
  }

  /// In factors, unless they cost too much or GiNaC merges one with a denominator. Then one
  /// expanded fraction will do.
  node_id rationalized(const node& n) {
    values_.form(n.id);
    node_id best = n.id;
    const auto expand = [&] {
      const quotient x =
          surd::rationalized(w_.field, simplified(w_.field, values_.quotients().value(n.id)));
      const auto written = element_writer(w_.field, w_.graph, w_.variables, goal).write(x);
      if (written && w_.graph[*written].cost.denominators < w_.graph[best].cost.denominators &&
          selector_.is_gain(*written, best)) {
        best = *written;
      }
    };
    if (!values_.is_affordable(n.id)) return best;
    if (!w_.limit.try_optional(effort::trial, [&] { best = from_value(n); })) {
      expand();
    } else if (has_radical_denominator(w_.graph[best])) {
      w_.limit.try_optional(effort::trial, expand);
    }
    return best;
  }

  workspace& w_;
  product_reader& values_;
  candidate_selector selector_;
  zero_test zeros_;
};

/// The parts that have a radical in a denominator, as one list. No other root need be denested.
node_id parts_to_rationalize(expression_graph& graph, node_id top) {
  const auto is_part = [](const node& n) { return n.is_arithmetic() && n.exact; };
  if (is_part(graph[top])) return top;
  GiNaC::lst parts;
  graph.for_each_node(
      top, [&](const node& n) { return has_radical_denominator(n) && !is_part(n); },
      [&](const node& n) {
        if (has_radical_denominator(n) && is_part(n)) parts.append(n.expression);
      });
  return graph.insert(parts);
}

node_id rationalize_once(workspace& w, node_id given) {
  if (!has_radical_denominator(w.graph[given])) return given;
  const node_id input = with_integrands(w, without_zero_numerators(w, given), rationalize_once);
  // Collect the generators, and build their field.
  const node_id parts = parts_to_rationalize(w.graph, input);
  field_builder builder(w, collect_generators(w.graph, parts), rationalizing::cheap_and_radicands);
  const node_id result = builder.run<product_reader>([&](product_reader& values) {
    // Read each part, make its denominator rational, write its spellings, and choose among them.
    const node_id best = rationalize_visitor(w, values, parts)(input);
    if (!values.has_read_all() && has_radical_denominator(w.graph[best])) {
      throw limit_reached(w.limit.omission.value());
    }
    return best;
  });
  return verified(w, given, result);
}

}  // namespace

node_id rationalize(call_context& call, node_id input) {
  return fixed_point(
      call.graph, call.limit, goal, input,
      [&](node_id id) { return rationalize_once(call.fresh(), id); },
      [&](node_id id) { return !has_radical_denominator(call.graph[id]); });
}

}  // namespace surd
