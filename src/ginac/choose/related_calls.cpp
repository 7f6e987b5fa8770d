// A value is read over a few bases, and each reading has a few spellings. Parts are tried before
// the whole, since a relation in one term should not cost the others their shape.
#include "ginac/choose/related_calls.h"

#include "field/cyclotomic.h"
#include "ginac/calls/function_reader.h"
#include "ginac/calls/joined_powers.h"
#include "ginac/expr/numbers.h"
#include "ginac/expr/rebuild.h"
#include "ginac/write/element_writer.h"
#include "root/complex_constant.h"
#include "sign/sign.h"

namespace surd {
namespace {

/// The caller simplifies each again, and the longer ones seldom win.
constexpr std::size_t most_spellings = 3;
/// A longer numerator is not divided term by term.
constexpr std::size_t most_distributed_terms = 64;

bool is_written_complex(workspace& w, node_id top) {
  return w.graph[top].has_imaginary || w.graph[top].has_negative_surd;
}

/// The spellings of one node from its whole value.
class related_forms {
 public:
  related_forms(workspace& w, node_id id)
      : w_(w), c_(w.field), id_(id), calls_(w.graph, w.limit, id), bases_(w, id, calls_) {}

  std::vector<node_id> run() {
    if (!may_gain()) return {};
    const auto has_call = [&](auto holds) {
      return calls_.any([&](node_id k) { return holds(function_of(w_.graph, w_.graph[k]), k); });
    };
    const bool under_root = std::ranges::any_of(calls_.roots(), [&](node_id root) {
      return call_survey(w_.graph, w_.limit, root).any([&](node_id k) {
        return !is_logarithmic(function_of(w_.graph, w_.graph[k]));
      });
    });
    read({}, under_root);
    if (has_call([&](auto f, node_id k) {
          const node& base = w_.graph[w_.graph[k].children[0]];
          return (f == transcendental::log || w_.graph[k].is_power()) &&
                 (base.has_radical || (under_root && base.is == node::kind::number));
        })) {
      read({.split_logarithms = true}, false);
    }
    if (!has_call([](auto f, node_id) { return has_angle(f); })) return std::move(found_);
    if (under_root) read({.half_angles = true}, true);
    if (under_root && has_call([](auto f, node_id) { return is_hyperbolic(f); })) {
      read({.hyperbolas = chart::exponential}, true);
    }
    if (used_algebraic_value_) read({.algebraic_values = false}, under_root);
    return std::move(found_);
  }

 private:
  /// A lone call gains from a relation only if it is constant, has a root or a sum in it, or stands
  /// under a root.
  bool may_gain() const {
    if (calls_.count() != 1) return calls_.count() > 1;
    const node& call = w_.graph[calls_.levels()[0][0]];
    const transcendental f = function_of(w_.graph, call);
    if (!call.has_symbol || call.is_power()) return true;
    return is_logarithmic(f) ? call.has_radical : !calls_.roots().empty();
  }

  void read(const function_rules& rules, bool even_if_unrelated) {
    function_reader reading(w_, id_, rules);
    if (!even_if_unrelated && !reading.found_relation()) return;
    used_algebraic_value_ = used_algebraic_value_ || reading.used_algebraic_value();
    const quotient x = reading.reduced_value(id_);
    std::vector<quotient> forms = reading.ring().forms(x);
    if (!reading.ring().conics().empty()) forms.push_back(simplified(c_, reading.value(id_)));
    for (const quotient& form : forms) {
      spell(form);
      if (const auto y = with_tangents(reading, form)) spell(*y);
    }
    if (unity_index(x.num) > 2 || unity_index(x.den) > 2) spell_with_cosines(x);
    if (found_.empty() && depends(c_.atoms, x) == dependence::algebraic) spell_with_square_roots(x);
  }

  /// x with tan * cos for sin, at each angle whose tangent the input holds.
  std::optional<quotient> with_tangents(const function_reader& reading, const quotient& x) {
    quotient y = x;
    for (const conic& curve : reading.ring().conics()) {
      const node_id angle = w_.graph[w_.variables.node_of(curve.sine)].children[0];
      const transcendental wanted = curve.sign < 0 ? transcendental::tan : transcendental::tanh;
      calls_.any([&](node_id k) {
        const node& n = w_.graph[k];
        if (n.children[0] != angle || function_of(w_.graph, n) != wanted) return false;
        const element sine =
            c_.atoms.multiply(element_of(w_.variables.variable_for(k)), element_of(curve.cosine));
        y = substituted(c_, y, {{curve.sine, 1}, {sine}});
        return true;
      });
    }
    return y == x ? std::nullopt : std::optional(y);
  }

  /// A real sum of roots of unity is the sum of their real parts.
  void spell_with_cosines(const quotient& x) {
    if (!signs_of(c_, x).within(signs::real)) return;
    const quotient y = rationalized(c_, x);
    if (!c_.atoms.is_written_real(y.den) || (y.den != x.den && !y.is_whole())) return;
    std::vector<quotient> terms;
    for (const auto& [key, coefficient] :
         components_over(y.num, [](const atom_power& f) { return f.atom == tower::unity; })) {
      if (!c_.atoms.is_written_real(coefficient)) return;
      const fraction e = exponent_of(tower::unity, key);
      const bool obtuse = e > fraction(1, 2);
      c_.limit.charge(20000);
      const GiNaC::ex cosine = GiNaC::cos(GiNaC::Pi * to_numeric(obtuse ? 1 - e : e));
      terms.push_back(multiply(c_.atoms, {obtuse ? -coefficient : coefficient, y.den},
                               w_.values.value(w_.graph.insert(cosine))));
    }
    // To hide a root in more cosines is no gain.
    const std::size_t before = found_.size();
    spell(simplified(c_, add(c_.atoms, std::move(terms))));
    if (found_.size() > before &&
        shortest_form.size(w_.graph[found_.back()].cost) > shortest_form.size(w_.graph[id_].cost)) {
      found_.resize(before);
    }
  }

  /// Half of an inverse function comes as the root of a complex number.
  void spell_with_square_roots(const quotient& x) {
    const auto is_inverse = [&](node_id k) {
      return is_logarithmic(function_of(w_.graph, w_.graph[k]));
    };
    if (!calls_.any(is_inverse)) return;
    const auto z = rectangular_form(c_, rationalized(c_, x).num, w_.graph[id_].cost.depth);
    if (z && z->imaginary.num.is_zero()) spell(z->real);
  }

  void spell(const quotient& x) {
    element_writer spelling(c_, w_.graph, w_.variables, {});
    if (x.den.size() == 1 && !x.is_whole() && x.num.size() <= most_distributed_terms) {
      // exp(x) + exp(-x), rather than one fraction.
      std::vector<node_id> terms;
      for (const term& t : x.num.terms()) {
        const auto id = spelling.write(divide(c_.atoms, element({t}, x.num.denominator()), x.den));
        if (id) terms.push_back(*id);
      }
      if (terms.size() == x.num.size()) offer(join_terms(w_.graph, terms));
    }
    if (const auto id = spelling.write(x)) offer(*id);
  }

  void offer(node_id written) {
    const node_id joined = with_powers_joined(w_, written);
    for (const node_id id : {joined, with_powers_joined(w_, joined, radicands::all, &bases_)}) {
      if (id == id_ || std::ranges::count(found_, id) != 0) continue;
      if (!is_written_complex(w_, id) || is_written_complex(w_, id_)) found_.push_back(id);
    }
  }

  workspace& w_;
  context& c_;
  node_id id_;
  call_survey calls_;
  vanishing_bases bases_;
  bool used_algebraic_value_ = false;
  std::vector<node_id> found_;
};

void sort_by_cost(const expression_graph& graph, std::vector<node_id>& ids) {
  std::ranges::stable_sort(ids, {}, [&](node_id id) { return shortest_form.key(graph[id].cost); });
}

/// The spellings of a node, and of a sum also those that leave its terms without calls alone.
std::vector<node_id> spellings_of(workspace& w, node_id id) {
  std::vector<node_id> found = related_forms(w, id).run();
  if (w.graph[id].is != node::kind::sum || found.empty()) return found;
  const call_survey calls(w.graph, w.limit, id);
  std::vector<node_id> with_calls;
  std::vector<node_id> others;
  for (const node_id k : w.graph[id].children) {
    (calls.holds_call(k) || !w.graph[k].has_symbol ? with_calls : others).push_back(k);
  }
  if (others.empty() || with_calls.size() < 2) return found;
  const node_id rest = join_terms(w.graph, others);
  for (const node_id k : related_forms(w, join_terms(w.graph, with_calls)).run()) {
    found.push_back(join_terms(w.graph, {k, rest}));
  }
  return found;
}

/// The node with each sum, root and call in its arithmetic at its best.
node_id with_best_parts(workspace& w, node_id top, const call_survey& calls) {
  const auto enters = [&](const node& n) { return n.is_arithmetic() && calls.holds_call(n.id); };
  return rewritten(w.graph, w.limit, top, enters, [&](const node& n, node_id rebuilt) {
    const bool is_part = n.is == node::kind::sum || n.is_root || !n.is_arithmetic();
    if (n.id == top || !is_part || !calls.holds_call(n.id)) return rebuilt;
    std::vector<node_id> found{rebuilt};
    std::ranges::copy(spellings_of(w, rebuilt), std::back_inserter(found));
    sort_by_cost(w.graph, found);
    return found[0];
  });
}

}  // namespace

std::vector<node_id> spellings_by_function_relations(workspace& w, node_id id) {
  const call_survey calls(w.graph, w.limit, id);
  if (calls.count() == 0) return {};
  std::vector<node_id> found = spellings_of(w, id);
  sort_by_cost(w.graph, found);
  if (!found.empty() && w.graph[found[0]].is == node::kind::number) return {found[0]};
  vanishing_bases bases(w, id, calls);
  const node_id by_parts =
      with_powers_joined(w, with_best_parts(w, id, calls), radicands::all, &bases);
  if (by_parts != id && std::ranges::count(found, by_parts) == 0) found.push_back(by_parts);
  sort_by_cost(w.graph, found);
  if (found.size() > most_spellings) found.resize(most_spellings);
  return found;
}

node_id shortened_by_function_relations(workspace& w, node_id id) {
  std::vector<node_id> found;
  w.limit.try_optional(effort::quarter, [&] { found = spellings_by_function_relations(w, id); });
  return !found.empty() && shortest_form.prefers(w.graph[found[0]].cost, w.graph[id].cost)
             ? found[0]
             : id;
}

}  // namespace surd
