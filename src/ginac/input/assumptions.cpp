// An inequality says more than its two sides: its symbols, roots and functions are real, and its
// quotients are defined. Those conditions are taken from the roots as they were written, since
// sqrt((x-1)^2*(x-2)) is real at x = 1, where the sqrt(x-2) that it holds in the tower is not.
#include "ginac/input/assumptions.h"

#include <cln/float.h>
#include <cln/rational.h>
#include <cln/real.h>
#include <cmath>
#include <map>

#include "ginac/expr/elementary.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/rebuild.h"
#include "ginac/input/real_roots.h"
#include "root/root.h"
#include "sign/algebra.h"
#include "sign/consequences.h"
#include "sign/domain.h"

namespace surd {

using namespace GiNaC;  // NOLINT(google-build-using-namespace)

namespace {

/// A bound such as 0.5 means the simplest rational that rounds to it.
node_id with_floats_as_rationals(expression_graph& graph, budget& limit, node_id top) {
  const auto is_open = [](const node& n) { return n.is != node::kind::foreign; };
  return rewritten(graph, limit, top, is_open, [&](const node& /*given*/, node_id id) {
    const node& n = graph[id];
    if (n.is != node::kind::number || n.exact || n.has_imaginary) return id;
    const cln::cl_N number = n.number().to_cl_N();
    const cln::cl_F& x = cln::the<cln::cl_F>(number);
    // Each step of a continued fraction divides numbers that are as long as the exponent is large.
    const auto digits = static_cast<double>(cln::float_digits(x));
    const double words = (digits + std::abs(static_cast<double>(cln::float_exponent(x)))) / 64;
    budget::require_memory(8 * words);
    limit.charge(digits * (100 + 10 * words) + gcd_work(words));
    return graph.insert(numeric(cln::rationalize(x)));
  });
}

[[noreturn]] void not_real(const ex& assumption) {
  throw std::invalid_argument("the assumption " + excerpt(assumption) +
                              " does not compare two real scalars");
}

/// These say that their argument may be complex.
bool takes_parts(const node& n) {
  return is_ex_the_function(n.expression, real_part_function) ||
         is_ex_the_function(n.expression, imag_part_function) ||
         is_ex_the_function(n.expression, conjugate_function);
}

class assumption_reader {
 public:
  explicit assumption_reader(workspace& w)
      : w_(w), given_(w.options), c_(w.field), graph_(w.graph), variables_(w.variables) {}

  std::vector<written_condition> run() {
    std::vector<node_id> sides;
    for (const ex& relation : given_.assumptions) sides.push_back(side_of(relation));
    classify_leaves(sides);
    // Whether an odd root is real can rest on the assumptions that hold shallower ones or none.
    std::map<int, std::vector<std::size_t>> stages;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      stages[depth_of_odd_roots(sides[i])].push_back(i);
    }
    std::vector<written_condition> written;
    for (const auto& [depth, members] : stages) {
      for (const std::size_t i : members) {
        add_conditions(depth > 0 ? with_odd_roots_real(sides[i]) : sides[i], given_.assumptions[i]);
      }
      // Each root is read with the help of the conditions that hold fewer.
      std::ranges::stable_sort(
          conditions_, {}, [&](const condition& g) { return graph_[g.written.side].cost.depth; });
      for (const condition& g : std::exchange(conditions_, {})) {
        impose(g);
        written.push_back(g.written);
      }
    }
    if (!settle_domain(c_)) contradiction();
    for (const node_id id : complex_) {
      if (given_.complex_symbols.contains(graph_[id].expression) &&
          c_.atoms[variables_.variable_for(id)].sign.within(signs::real)) {
        throw std::invalid_argument("the symbol " + excerpt(graph_[id].expression) +
                                    " is declared complex, but the assumptions make it real");
      }
    }
    return written;
  }

 private:
  struct condition {
    written_condition written;
    ex source;
    /// Whether a constant that is not real can come only from the caller's own.
    bool plain;
  };

  [[noreturn]] void contradiction() const {
    const lst all(given_.assumptions.begin(), given_.assumptions.end());
    throw std::invalid_argument("the assumptions " + excerpt(all) + " are contradictory" +
                                (given_.all_positive ? " for positive symbols"
                                 : given_.all_real   ? " for real symbols"
                                                     : ""));
  }

  /// What the relation says is positive, or at least not negative.
  node_id side_of(const ex& relation) {
    const bool less = relation.info(info_flags::relation_less) ||
                      relation.info(info_flags::relation_less_or_equal);
    for (const ex& part : {relation.lhs(), relation.rhs()}) {
      if (!graph_.is_scalar(graph_.insert(part))) not_real(relation);
    }
    const ex difference = less ? relation.rhs() - relation.lhs() : relation.lhs() - relation.rhs();
    node_id side = graph_.insert(difference);
    if (!graph_[side].exact) side = with_floats_as_rationals(graph_, c_.limit, side);
    if (!graph_[side].exact) not_real(relation);
    return side;
  }

  enum class reach { everything, real_operands };

  /// Whether the operands of a node in an inequality are taken to be real, as it is.
  static bool has_real_operands(const node& n) {
    return n.is_arithmetic() ||
           (find_elementary(n.expression) != nullptr && !takes_parts(n) && !n.has_imaginary);
  }

  /// Children first.
  template <class Visit>
  void walk(node_id top, reach how_far, Visit visit) {
    graph_.for_each_node(
        top, [&](const node& n) { return how_far == reach::everything || has_real_operands(n); },
        [&](const node& n) {
          c_.limit.charge(100);
          visit(n.id);
        });
  }

  bool is_leaf(node_id id) const { return graph_[id].has_symbol && graph_[id].children.empty(); }

  void mark_real(node_id id) {
    signs& sign = c_.atoms[variables_.variable_for(id)].sign;
    sign = sign.both(signs::real);
  }

  void classify_leaves(const std::vector<node_id>& sides) {
    // In the order of the walk, since the nodes' numbers follow GiNaC's order of operands.
    std::vector<node_id> leaves;
    for (const node_id side : sides) {
      walk(side, reach::everything, [&](node_id id) {
        if (is_leaf(id)) leaves.push_back(id);
        if (given_.complex_symbols.contains(graph_[id].expression)) complex_.insert(id);
        if (!takes_parts(graph_[id])) return;
        walk(id, reach::everything, [&](node_id k) {
          if (is_leaf(k) && !variables_.evident_signs(k).within(signs::real)) complex_.insert(k);
        });
      });
    }
    for (const node_id id : leaves) {
      if (!complex_.contains(id)) mark_real(id);
    }
    variables_.forget();
    for (const node_id id : leaves) {
      if (!complex_.contains(id)) continue;
      const ex& w = graph_[id].expression;
      const auto part = [&](const ex& e) {
        return element_of(variables_.variable_for(graph_.insert(e)));
      };
      domain_of(c_).parts[variables_.variable_for(id)] = {part(real_part_function(w).hold()),
                                                          part(imag_part_function(w).hold())};
    }
  }

  /// Whether a complex symbol reaches the node's value other than through a real function.
  bool is_complex(node_id id) {
    if (complex_.empty() || variables_.evident_signs(id).within(signs::real)) return false;
    if (complex_nodes_.contains(id)) return complex_nodes_.at(id);
    walk(id, reach::everything, [&](node_id k) {
      complex_nodes_[k] =
          !variables_.evident_signs(k).within(signs::real) &&
          (complex_.contains(k) || std::ranges::any_of(graph_[k].children, [&](node_id child) {
             return complex_nodes_.at(child);
           }));
    });
    return complex_nodes_.at(id);
  }

  /// Zero unless real_roots has some root to read.
  int depth_of_odd_roots(node_id side) {
    int depth = 0;
    if (!given_.real_roots) return depth;
    walk(side, reach::everything, [&](node_id id) {
      const node& n = graph_[id];
      if (n.is_root && graph_[n.children[1]].number().denom().is_odd()) {
        depth = std::max(depth, n.cost.depth);
      }
    });
    return depth;
  }

  /// (sqrt(x)-2)^(1/3) < 1 says that sqrt(x) is real, so that the cube root is the real one.
  node_id with_odd_roots_real(node_id side) {
    std::unordered_set<node_id> real;
    walk(side, reach::real_operands, [&](node_id id) {
      const node& n = graph_[id];
      if (n.has_symbol && !n.has_imaginary && !is_complex(id)) real.insert(id);
    });
    return with_real_roots(w_, side, real);
  }

  void add_conditions(node_id side, const ex& relation) {
    bool has_root = false;
    const auto add = [&](node_id id, signs allowed) {
      conditions_.push_back(
          {{id, allowed}, relation, !is_complex(id) && (!has_root || graph_[id].has_imaginary)});
    };
    walk(side, reach::real_operands, [&](node_id id) {
      const node& n = graph_[id];
      if (!n.has_symbol || n.children.empty() || is_complex(id)) return;
      if (n.is == node::kind::power) {
        const bool divides = graph_[n.children[1]].number().is_negative();
        if (is_complex(n.children[0])) return;
        const signs radicand = divides ? signs::positive : signs::nonnegative;
        if (n.is_root && !variables_.evident_signs(n.children[0]).within(radicand)) {
          add(n.children[0], radicand);
        }
        if (!n.is_root && divides) add(n.children[0], signs(signs::nonzero).both(signs::real));
        has_root = has_root || n.is_root;
      } else if (!n.is_arithmetic()) {
        for (const auto& [e, allowed] : where_real(n)) add(graph_.insert(e), allowed);
        if (!variables_.evident_signs(id).within(signs::real)) add(id, signs::real);
        mark_real(id);
      }
    });
    const bool strict =
        relation.info(info_flags::relation_less) || relation.info(info_flags::relation_greater);
    add(side, strict ? signs::positive : signs::nonnegative);
  }

  /// What it takes of a real argument for the call to be real.
  std::vector<std::pair<ex, signs>> where_real(const node& n) {
    const elementary_function* f = find_elementary(n.expression);
    if (f == nullptr || !graph_[n.children[0]].exact) return {};
    const ex& u = graph_[n.children[0]].expression;
    const signs margin = f->is == transcendental::atanh ? signs::positive : signs::nonnegative;
    switch (f->is) {
      case transcendental::log:
        return {{u, signs::positive}};
      case transcendental::acosh:
        return {{u - 1, margin}};
      case transcendental::asin:
      case transcendental::acos:
      case transcendental::atanh:
        return {{1 - u, margin}, {1 + u, margin}};
      default:
        return {};
    }
  }

  void impose(const condition& g) {
    w_.values.forget();
    c_.known_roots.clear();
    quotient x = w_.values.value(g.written.side);
    const auto holds_nonreal_constant = [&](const element& y) {
      return y.any_power([&](const atom_power& f) {
        const atom& a = c_.atoms[f.atom];
        return a.depends == dependence::algebraic && !a.sign.within(signs::real);
      });
    };
    if (g.plain && (holds_nonreal_constant(x.num) || holds_nonreal_constant(x.den))) {
      not_real(g.source);
    }
    // Only a real denominator can be multiplied away.
    if (!signs_of(c_, x.den).within(signs::real)) {
      x = {c_.atoms.multiply(x.num, reciprocal(c_, x.den))};
    }
    if (!assume(c_, x, g.written.allowed)) contradiction();
  }

  workspace& w_;
  const settings& given_;
  context& c_;
  expression_graph& graph_;
  variable_table& variables_;
  std::set<node_id> complex_;  ///< The leaves that stay so.
  std::unordered_map<node_id, bool> complex_nodes_;
  std::vector<condition> conditions_;
};

}  // namespace

void read_assumptions(workspace& w) {
  if (w.options.assumptions.empty()) return;
  // The caller's inequalities are about principal values, even for radcan.
  const branch rule = std::exchange(w.field.rule, branch::principal);
  w.conditions = assumption_reader(w).run();
  w.field.rule = rule;
  // What was read on the way was read without some of them.
  w.values.forget();
  w.variables.forget();
}

}  // namespace surd
