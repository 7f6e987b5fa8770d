// From the inside out. The value of a call comes from the function layer, in roots of unity and
// complex roots, and Gauss's descent and the half-angle formulas turn that into real square roots.
// Constant operands are also taken together, since their sum or product may be far simpler.
#include "ginac/values/to_radicals.h"

#include <optional>
#include <tuple>
#include <vector>

#include "ginac/calls/call_survey.h"
#include "ginac/calls/function_values.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/rebuild.h"
#include "ginac/passes/denest.h"
#include "ginac/values/complex_parts.h"
#include "ginac/write/formula_writer.h"
#include "root/constructible.h"

namespace surd {
namespace {

using GiNaC::ex;

struct spelling {
  node_id id;
  bool has_call = false;
  bool has_complex_root = false;  ///< One that we brought in, other than I.
};

class radicals_visitor : public visitor<radicals_visitor, spelling> {
 public:
  radicals_visitor(workspace& w, node_id top, radicals allowed)
      : visitor(w.graph.nodes()),
        w_(w),
        c_(w.field),
        graph_(w.graph),
        calls_(w.graph, w.limit, top),
        allowed_(allowed) {}

 private:
  friend visitor;

  bool enters(const node& n) {
    w_.limit.charge(200 * static_cast<work>(1 + n.children.size()));
    return calls_.holds_call(n.id);
  }
  static spelling visit_leaf(const node& n) { return {n.id}; }

  spelling visit_call(const node& n) {
    std::optional<spelling> own;
    const auto evaluate = [&] { own = of_call(n.id); };
    if (function_of(graph_, n) != transcendental::none) {
      allowed_ == radicals::any ? evaluate() : void(w_.limit.try_optional(effort::trial, evaluate));
    }
    return own ? *own : built(n.id, of_operands(n));
  }

  spelling visit_other(const node& n) {
    const spelling by_parts = built(n.id, of_operands(n));
    if (!n.exact) return by_parts;
    const auto whole = n.has_symbol ? std::nullopt : tried(n.id);
    return better(by_parts, whole ? whole : with_constants_joined(n.id));
  }

  spelling better(const spelling& a, const std::optional<spelling>& b) const {
    const auto rank = [&](const spelling& s) {
      return std::tuple(s.has_call, s.has_complex_root, shortest_form.key(graph_[s.id].cost));
    };
    return b && rank(*b) < rank(a) ? *b : a;
  }

  /// The node over these operands.
  spelling built(node_id id, const std::vector<spelling>& operands) {
    spelling result{id, function_of(graph_, graph_[id]) != transcendental::none};
    std::vector<node_id> children;
    for (const spelling& s : operands) {
      children.push_back(s.id);
      result.has_call = result.has_call || s.has_call;
      result.has_complex_root = result.has_complex_root || s.has_complex_root;
    }
    const bool changed = children != graph_[id].children;
    result.id = rebuild(graph_, w_.limit, id, std::move(children));
    result.has_call = result.has_call || (changed && result.id == id);
    return result;
  }

  /// A sum or product, with the constant operands that have lost their calls as one.
  std::optional<spelling> with_constants_joined(node_id id) {
    const node& n = graph_[id];
    std::vector<node_id> constants;
    std::vector<spelling> others;
    for (const node_id k : n.children) {
      if (graph_[k].has_symbol || (*this)[k].has_call) {
        others.push_back((*this)[k]);
      } else {
        constants.push_back(k);
      }
    }
    const auto changed = [&](node_id k) { return (*this)[k].id != k; };
    if (n.is == node::kind::power || others.empty() ||
        std::ranges::count_if(constants, changed) < 2) {
      return std::nullopt;
    }
    const auto joined = join(graph_, n.is, constants);
    const auto whole = joined ? tried(*joined) : std::nullopt;
    if (!whole) return std::nullopt;
    others.push_back(*whole);
    return built(id, others);
  }

  std::optional<spelling> tried(node_id id) {
    std::optional<spelling> found;
    w_.limit.try_optional(effort::trial, [&] { found = by_value(id); });
    return found;
  }

  std::optional<spelling> of_call(node_id id) {
    const node& n = graph_[id];
    const transcendental f = function_of(graph_, n);
    const auto r = half_turns(f, n);
    if (!r) return by_value(id);
    const auto mean = [](fraction e) {
      return (root_of_unity(e) + root_of_unity(-e)).scaled(1, 2);
    };
    const element sine = mean(fraction(1, 2) - *r);
    const quotient value = f == transcendental::exp   ? quotient{root_of_unity(*r)}
                           : f == transcendental::cos ? quotient{mean(*r)}
                           : f == transcendental::sin ? quotient{sine}
                                                      : quotient{sine, mean(*r)};
    if (!is_constructible(r->den())) return in_complex_roots(value);
    if (value.is_whole()) return of_value(value);
    // An inverse has as many terms as the field's degree, so the quotient may be shorter.
    const auto whole = tried(id);
    const auto above = of_value({value.num});
    const auto below = of_value({value.den});
    if (!above || !below) return whole;
    return better({graph_.insert(graph_[above->id].expression / graph_[below->id].expression)},
                  whole);
  }

  /// The r of sin(r*Pi), cos(r*Pi), tan(r*Pi) or exp(r*I*Pi), which may have any denominator.
  std::optional<fraction> half_turns(transcendental f, const node& call) const {
    if (call.is_power() || (f != transcendental::exp && !is_circular(f))) return std::nullopt;
    const node& argument = graph_[call.children[0]];
    if (argument.is != node::kind::product || argument.children.size() != 2) return std::nullopt;
    const ex r = argument.expression / (is_circular(f) ? ex(GiNaC::Pi) : GiNaC::I * GiNaC::Pi);
    if (!GiNaC::is_exactly_a<GiNaC::numeric>(r)) return std::nullopt;
    return to_fraction(GiNaC::ex_to<GiNaC::numeric>(r));
  }

  std::optional<spelling> by_value(node_id id) {
    const auto x = algebraic_value(w_, id);
    if (!x) return std::nullopt;
    if (depends(c_.atoms, *x) == dependence::algebraic) return of_value(*x);
    // With symbols or Pi, complex roots are no gain for a real value.
    std::optional<node_id> written = spelled(*x);
    if (!written || !graph_[*written].has_imaginary || graph_[id].has_imaginary) {
      return written ? std::optional(spelling{*written}) : std::nullopt;
    }
    if (!w_.variables.evident_signs(id).within(signs::real)) return std::nullopt;
    const node_id real = denested_if_cheap(w_, part_of(w_, *written, part::real), 4);
    const bool plain =
        !graph_[real].has_part_function && call_survey(graph_, w_.limit, real).count() == 0;
    return plain ? std::optional(spelling{real}) : std::nullopt;
  }

  std::optional<spelling> of_value(const quotient& x) {
    const element value = rationalized(c_, simplified(c_, x)).num;
    if (const auto z = parts_by_square_roots(c_, value)) {
      // Apart, since denest would join them to a root of unity again.
      const auto real = spelled(z->first);
      const auto imaginary = spelled(z->second);
      if (real && imaginary) {
        return spelling{
            graph_.insert(graph_[*real].expression + GiNaC::I * graph_[*imaginary].expression)};
      }
    }
    return in_complex_roots({value});
  }

  std::optional<spelling> in_complex_roots(const quotient& x) {
    const auto id = allowed_ == radicals::any ? write(c_, graph_, w_.variables, x) : std::nullopt;
    return id ? std::optional(spelling{*id, false, true}) : std::nullopt;
  }

  std::optional<node_id> spelled(const formula& f) {
    const auto id = write(c_, graph_, w_.variables, f);
    return id ? std::optional(denested_if_cheap(w_, *id, 4)) : std::nullopt;
  }

  workspace& w_;
  context& c_;
  expression_graph& graph_;
  call_survey calls_;
  radicals allowed_;
};

}  // namespace

node_id in_radicals(workspace& w, node_id top, radicals allowed) {
  return radicals_visitor(w, top, allowed)(top).id;
}

}  // namespace surd
