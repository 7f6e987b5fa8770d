// radical_rank and radical_lsolve: Gaussian elimination in the tower, with proved pivots.
#include "ginac/api/decisions.h"
#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/choose/related_calls.h"
#include "ginac/decide/poles.h"
#include "ginac/decide/verify.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/rebuild.h"
#include "ginac/input/input.h"
#include "ginac/passes/denest.h"
#include "root/normal_form.h"
#include "solve/elimination.h"

namespace surd {

using GiNaC::ex;
using GiNaC::exvector;

namespace {

/// Elimination for a public function, whose name is in the errors.
class matrix_reader {
 public:
  matrix_reader(workspace& w, const char* function) : w_(w), function_(function) {}

  quotient read_difference(const ex& equation) {
    for (const ex& side : {equation.lhs(), equation.rhs()}) {
      if (!w_.graph.is_scalar(w_.graph.insert(side))) fail("a side of an equation is not a scalar");
    }
    return read(equation.lhs() - equation.rhs());
  }

  quotient read(const ex& e) {
    node_id id = read_input(w_, e);
    if (!w_.graph[id].exact) fail("an entry holds a float or is not a scalar");
    if (denesting_) id = verified(w_, id, simplifier(w_, goal::denest).simplify(id));
    return tidy(w_.values.value(id));
  }

  /// The rows that `read_rows` gives in echelon form, and the columns of their pivots. If one
  /// cannot be decided, denest has its turn on the entries as they were written.
  template <class Read>
  std::pair<std::vector<row>, std::vector<std::size_t>> echelon_form(Read read_rows,
                                                                     bool augmented) {
    elimination gauss(
        w_.field.atoms, [this](const quotient& x) { return tidy(x); },
        [this](const quotient& x) { return is_generically_zero(w_, x); });
    for (;; denesting_ = true) {
      std::vector<row> rows = read_rows();
      try {
        std::vector<std::size_t> pivots = gauss.to_echelon_form(rows, augmented);
        return {std::move(rows), std::move(pivots)};
      } catch (const undecided_pivot& pivot) {
        if (denesting_) fail(pivot.what());
      }
    }
  }

 private:
  quotient tidy(const quotient& x) {
    return w_.values.with_plain_denominator(simplified(w_.field, x));
  }

  [[noreturn]] void fail(const std::string& reason) const {
    throw std::domain_error(function_ + "(): " + reason);
  }

  workspace& w_;
  std::string function_;
  bool denesting_ = false;
};

exvector members_of(const ex& e) {
  if (e.info(GiNaC::info_flags::list) || e.info(GiNaC::info_flags::exprseq)) return operands_of(e);
  return {e};
}

/// Reads equations as rows.
class linear_forms {
 public:
  linear_forms(workspace& w, const exvector& unknowns) : w_(w), count_(unknowns.size()) {
    for (std::size_t j = 0; j < count_; ++j) {
      const node_id id = w.graph.insert(unknowns[j]);
      column_of_.emplace(w.values.value(id).num.leading().powers[0].atom, j);
      has_unknown_.set(id, true);
    }
  }

  /// The coefficients of the unknowns in x = 0, then the right-hand side.
  row of(const quotient& x) {
    row coefficients(count_ + 1);
    for (const auto& [key, coefficient] :
         components_over(x.num, [&](const atom_power& f) { return column_of_.contains(f.atom); })) {
      const bool linear = key.empty() || (key.size() == 1 && key[0].exponent == 1);
      if (!linear || has_unknown(coefficient) || has_unknown(x.den)) {
        throw std::logic_error("radical_lsolve(): the system is not linear");
      }
      coefficients[key.empty() ? count_ : column_of_.at(key[0].atom)] = {key.empty() ? -coefficient
                                                                                     : coefficient};
    }
    return coefficients;
  }

  /// Whether an unknown stands under a root or a call as written.
  bool hides_unknown(node_id top) {
    return has_unknown(top) && w_.graph.any_node(top, [&](node_id id) {
      const node& n = w_.graph[id];
      return has_unknown_[id] && !n.children.empty() && (n.is_root || !n.is_arithmetic());
    });
  }

 private:
  bool has_unknown(const element& x) {
    const tower& atoms = w_.field.atoms;
    return std::ranges::any_of(atoms.closure(x), [&](atom_id id) {
      if (const auto* inverse = atoms[id].as<reciprocal_atom>()) return has_unknown(inverse->of);
      return atoms[id].depth == 0 && has_unknown(w_.variables.node_of(id));
    });
  }

  /// GiNaC's has() is exponential on shared subexpressions.
  bool has_unknown(node_id top) {
    w_.graph.bottom_up(
        top, [&](node_id id) { return has_unknown_.has(id); },
        [&](node_id id) {
          has_unknown_.set(id, std::ranges::any_of(w_.graph[id].children,
                                                   [&](node_id k) { return has_unknown_[k]; }));
        });
    return has_unknown_[top];
  }

  workspace& w_;
  std::size_t count_;
  std::unordered_map<atom_id, std::size_t> column_of_;
  node_table<bool> has_unknown_;
};

void require_system(const exvector& equations, const exvector& unknowns) {
  for (const ex& e : equations) {
    if (!e.info(GiNaC::info_flags::relation_equal)) {
      throw std::invalid_argument("radical_lsolve(): " + excerpt(e) + " is not an equation");
    }
  }
  GiNaC::exset seen;
  for (const ex& e : unknowns) {
    const bool symbol = GiNaC::is_a<GiNaC::symbol>(e);
    if (!symbol || !seen.insert(e).second) {
      throw std::invalid_argument("radical_lsolve(): the unknown " + excerpt(e) +
                                  (symbol ? " is given twice" : " is not a symbol"));
    }
  }
}

/// abs(x) == -1 is linear where x > 0, but x = -1 does not lie there.
void require_solution(workspace& w, node_id difference, const assignment& solution) {
  const auto residual = substituted(w, difference, solution);
  if (!residual || is_generically_zero(w, simplified(w.field, w.values.value(*residual))) != true) {
    throw std::logic_error(
        "radical_lsolve(): the system is linear only under assumptions that its solution is not "
        "proved to meet");
  }
}

/// A value for each unknown, in which a free one stands for itself. Nothing if there is none.
std::optional<exvector> solve(workspace& w, const exvector& equations, const exvector& unknowns) {
  matrix_reader gauss(w, "radical_lsolve");
  linear_forms forms(w, unknowns);
  const auto read_rows = [&] {
    std::vector<row> forms_read;
    for (const ex& e : equations) forms_read.push_back(forms.of(gauss.read_difference(e)));
    return forms_read;
  };
  const auto [rows, pivots] = gauss.echelon_form(read_rows, true);
  if (!pivots.empty() && pivots.back() == unknowns.size()) return std::nullopt;

  element_writer spelling(w.field, w.graph, w.variables, {});
  simplifier denester(w, goal::denest);
  const auto written = [&](const quotient& x) {
    const auto id = spelling.write(x);
    if (!id) throw std::domain_error("radical_lsolve(): GiNaC cannot hold the solution's radicals");
    const node_id simpler = denester.simplify(shortened_by_function_relations(w, *id));
    return w.graph[verified(w, *id, simpler)].expression;
  };
  exvector solution = unknowns;
  assignment values;
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    exvector terms{written(rows[i].back())};
    for (std::size_t j = 0; j < unknowns.size(); ++j) {
      if (j == pivots[i] || rows[i][j].num.is_zero()) continue;
      terms.push_back(written(-rows[i][j]) * unknowns[j]);
    }
    solution[pivots[i]] = GiNaC::dynallocate<GiNaC::add>(terms);
    values.emplace(w.graph.insert(unknowns[pivots[i]]), w.graph.insert(solution[pivots[i]]));
  }
  for (const ex& e : equations) {
    for (const ex& side : {e.lhs(), e.rhs()}) {
      const auto pole = has_pole_at(w, read_input(w, side), values);
      if (pole == true) return std::nullopt;
      if (pole == false) continue;
      throw std::domain_error("radical_lsolve(): cannot decide whether " + excerpt(side) +
                              " has a pole at the solution");
    }
  }
  for (const ex& e : equations) {
    const node_id difference = read_input(w, e.lhs() - e.rhs());
    if (forms.hides_unknown(difference)) require_solution(w, difference, values);
  }
  return solution;
}

}  // namespace
}  // namespace surd

namespace GiNaC {

unsigned radical_rank(const matrix& m, const radical_options& options) {
  return surd::with_public_errors("radical_rank", [&] {
    surd::workspace w(radical_options_access::read(options), surd::branch::principal);
    w.read_assumptions();
    surd::matrix_reader gauss(w, "radical_rank");
    const auto read_rows = [&] {
      std::vector<surd::row> rows(m.rows());
      for (unsigned i = 0; i < m.rows(); ++i) {
        for (unsigned j = 0; j < m.cols(); ++j) rows[i].push_back(gauss.read(m(i, j)));
      }
      return rows;
    };
    return static_cast<unsigned>(gauss.echelon_form(read_rows, false).second.size());
  });
}

ex radical_lsolve(const ex& equations, const ex& unknowns, const radical_options& options) {
  const exvector system = surd::members_of(equations);
  const exvector symbols = surd::members_of(unknowns);
  surd::require_system(system, symbols);
  const auto solution = surd::with_public_errors("radical_lsolve", [&] {
    surd::workspace w(radical_options_access::read(options), surd::branch::principal);
    w.read_assumptions();
    return surd::solve(w, system, symbols);
  });
  if (solution && is_a<relational>(equations) && is_a<symbol>(unknowns)) return solution->front();
  lst answer;
  for (std::size_t j = 0; solution && j < symbols.size(); ++j) {
    answer.append(symbols[j] == (*solution)[j]);
  }
  return answer;
}

}  // namespace GiNaC
