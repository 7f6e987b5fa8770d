// radical_rank and radical_lsolve: Gaussian elimination in the tower, with proved pivots.
#include "ginac/api/errors.h"
#include "ginac/api/options.h"
#include "ginac/api/pivots.h"
#include "ginac/choose/related_calls.h"
#include "ginac/decide/poles.h"
#include "ginac/decide/verify.h"
#include "ginac/decide/zero_test.h"
#include "ginac/expr/excerpt.h"
#include "ginac/expr/operands.h"
#include "ginac/expr/rebuild.h"
#include "ginac/input/input.h"
#include "ginac/passes/denest.h"
#include "ginac/write/element_writer.h"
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

  /// The entries as one list.
  node_id read(const exvector& entries) {
    const node_id list = read_input(w_, GiNaC::lst(entries.begin(), entries.end()));
    for (const node_id id : w_.graph[list].children) {
      if (!w_.graph[id].exact) fail("an entry holds a float or is not a scalar");
    }
    return list;
  }

  node_id read_differences(const exvector& equations) {
    exvector differences;
    for (const ex& e : equations) {
      for (const ex& side : {e.lhs(), e.rhs()}) {
        if (!w_.graph.is_scalar(w_.graph.insert(side))) {
          fail("a side of an equation is not a scalar");
        }
      }
      differences.push_back(e.lhs() - e.rhs());
    }
    return read(differences);
  }

  row values_of(node_id list) {
    row values;
    for (const node_id id : w_.graph.as_written(w_.graph[list], w_.graph[list].children)) {
      values.push_back(reduced(w_.values.value(id)));
    }
    return values;
  }

  /// Returns the columns of the pivots.
  std::vector<std::size_t> to_echelon_form(std::vector<row>& rows, bool augmented) {
    zero_test pivots(w_);
    elimination gauss(
        w_.field.atoms, [this](const quotient& x) { return reduced(x); },
        [&](const quotient& x) { return pivots.is_generically_zero(x); });
    try {
      return gauss.to_echelon_form(rows, augmented);
    } catch (const undecided_pivot& pivot) {
      throw undecided_pivot(function_ + "(): " + pivot.what());
    }
  }

 private:
  quotient reduced(const quotient& x) {
    return w_.values.with_plain_denominator(simplified(w_.field, x));
  }

  [[noreturn]] void fail(const std::string& reason) const {
    throw std::domain_error(function_ + "(): " + reason);
  }

  workspace& w_;
  std::string function_;
};

exvector members_of(const ex& e) {
  if (e.info(GiNaC::info_flags::list) || e.info(GiNaC::info_flags::exprseq)) return operands_of(e);
  return {e};
}

/// Reads equations as rows.
/// As a visitor it tells which nodes hold an unknown, since GiNaC's has() is exponential on shared
/// subexpressions.
class linear_forms : private visitor<linear_forms, bool> {
 public:
  linear_forms(workspace& w, const exvector& unknowns)
      : visitor(w.graph.nodes()), w_(w), count_(unknowns.size()) {
    for (std::size_t j = 0; j < count_; ++j) {
      const node_id id = w.graph.insert(unknowns[j]);
      column_of_.emplace(w.values.value(id).num.leading().powers[0].atom, j);
      assign(id, true);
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
    return (*this)(top) && w_.graph.any_node(top, [&](const node& n) {
      return (*this)[n.id] && !n.children.empty() && (n.is_root || !n.is_arithmetic());
    });
  }

 private:
  bool has_unknown(const element& x) {
    const tower& atoms = w_.field.atoms;
    return std::ranges::any_of(atoms.closure(x), [&](atom_id id) {
      if (const auto* inverse = atoms[id].as<reciprocal_atom>()) return has_unknown(inverse->of);
      return atoms[id].depth == 0 && (*this)(w_.variables.node_of(id));
    });
  }

  friend visitor;
  bool visit_other(const node& n) const {
    return std::ranges::any_of(n.children, [&](node_id k) { return (*this)[k]; });
  }

  workspace& w_;
  std::size_t count_;
  std::unordered_map<atom_id, std::size_t> column_of_;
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
  if (!residual ||
      zero_test(w).is_generically_zero(simplified(w.field, w.values.value(*residual))) != true) {
    throw std::logic_error(
        "radical_lsolve(): the system is linear only under assumptions that its solution is not "
        "proved to meet");
  }
}

unsigned rank(workspace& w, const GiNaC::matrix& m) {
  matrix_reader gauss(w, "radical_rank");
  return with_pivots_decided(w, gauss.read(operands_of(m)), [&](node_id list) {
    row values = gauss.values_of(list);
    std::vector<row> rows(m.rows());
    for (std::size_t k = 0; k < values.size(); ++k) {
      rows[k / m.cols()].push_back(std::move(values[k]));
    }
    return static_cast<unsigned>(gauss.to_echelon_form(rows, false).size());
  });
}

/// A value for each unknown, in which a free one stands for itself. Nothing if there is none.
std::optional<exvector> solve(workspace& w, const exvector& equations, const exvector& unknowns) {
  matrix_reader gauss(w, "radical_lsolve");
  const node_id differences = gauss.read_differences(equations);
  const auto [rows, pivots] = with_pivots_decided(w, differences, [&](node_id list) {
    linear_forms forms(w, unknowns);
    std::vector<row> system;
    for (const quotient& x : gauss.values_of(list)) system.push_back(forms.of(x));
    std::vector<std::size_t> columns = gauss.to_echelon_form(system, true);
    return std::pair(std::move(system), std::move(columns));
  });
  if (!pivots.empty() && pivots.back() == unknowns.size()) return std::nullopt;

  element_writer spelling(w.field, w.graph, w.variables, {});
  const auto written = [&](const quotient& x) {
    const auto id = spelling.write(x);
    if (!id) throw std::domain_error("radical_lsolve(): GiNaC cannot hold the solution's radicals");
    const node_id simpler = denested(w, shortened_by_function_relations(w, *id));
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
  linear_forms forms(w, unknowns);
  for (const node_id difference : w.graph[differences].children) {
    if (forms.hides_unknown(difference)) require_solution(w, difference, values);
  }
  return solution;
}

}  // namespace
}  // namespace surd

namespace GiNaC {

unsigned radical_rank(const matrix& m, const radical_options& options) {
  return surd::with_public_errors("radical_rank", [&] {
    surd::call_context call(radical_options_access::read(options));
    return surd::rank(call.current(), m);
  });
}

ex radical_lsolve(const ex& equations, const ex& unknowns, const radical_options& options) {
  const exvector system = surd::members_of(equations);
  const exvector symbols = surd::members_of(unknowns);
  surd::require_system(system, symbols);
  const auto solution = surd::with_public_errors("radical_lsolve", [&] {
    surd::call_context call(radical_options_access::read(options));
    return surd::solve(call.current(), system, symbols);
  });
  if (solution && is_a<relational>(equations) && is_a<symbol>(unknowns)) return solution->front();
  lst answer;
  for (std::size_t j = 0; solution && j < symbols.size(); ++j) {
    answer.append(symbols[j] == (*solution)[j]);
  }
  return answer;
}

}  // namespace GiNaC
