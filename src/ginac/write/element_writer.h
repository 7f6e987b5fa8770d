// Writes elements back as expressions. Each has a few natural spellings, and the cheapest wins.
// The choice depends on the element alone.
#pragma once

#include <optional>
#include <unordered_map>

#include "field/context.h"
#include "ginac/expr/expression_graph.h"
#include "ginac/expr/objective.h"
#include "ginac/expr/variables.h"

namespace surd {

class element_writer {
 public:
  element_writer(context& c, expression_graph& graph, const variable_table& variables,
                 objective wanted)
      : c_(c), graph_(graph), variables_(variables), goal_(wanted) {}

  /// Nothing if GiNaC would change the value of what we build.
  std::optional<node_id> write(const quotient& x);
  /// The same term by term.
  std::optional<node_id> write_expanded(const element& x);

 private:
  using factor_list = std::vector<std::pair<element, std::int64_t>>;

  template <class Build>
  std::optional<node_id> written(Build build);
  GiNaC::ex fraction_of(const quotient& x);
  GiNaC::ex sum(const element& x);
  GiNaC::ex expanded(const element& x);
  GiNaC::ex product(const monomial& m, const element& rest, const element& den = 1);
  GiNaC::ex product_of_factors(monomial m, element unit, const factor_list& factors);
  std::optional<GiNaC::ex> under_one_root(const monomial& m, const element& inside);
  void append_powers(const monomial& m, GiNaC::exvector& factors);
  GiNaC::ex power_of_atom(atom_id id, fraction e);
  GiNaC::ex raised(const GiNaC::ex& base, fraction e, bool nonnegative = false);
  std::optional<factor_list> factored(const element& x, std::int64_t exponent, element& unit);
  const cost& cost_of(const GiNaC::ex& e) { return graph_[graph_.insert(e)].cost; }
  GiNaC::ex cheaper(const GiNaC::ex& a, const GiNaC::ex& b);

  context& c_;
  expression_graph& graph_;
  const variable_table& variables_;
  objective goal_;

  std::unordered_map<atom_id, GiNaC::ex> radicands_;
};

}  // namespace surd
