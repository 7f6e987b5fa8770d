// Writes a product form as a person would. base_selection.h picks the bases, and this builds them.
#pragma once

#include <limits>
#include <set>

#include "ginac/choose/base_selection.h"
#include "ginac/write/element_writer.h"

namespace surd {

class product_writer {
 public:
  product_writer(workspace& w, factor_table& table, const input_bases& bases, objective wanted);

  /// The best spelling of the split x that is found, with no denominator but x's own and those
  /// `allowed`. Nothing if GiNaC cannot hold it, or if it would have far more leaves than `most`.
  std::optional<node_id> spell(const product_form& x, nonzero_factors allowed,
                               double most = unbounded);

  /// The same as a sum over the monomials in some variables, times a factor without them.
  std::optional<node_id> spell_collected(const product_form& x, nonzero_factors allowed,
                                         const std::set<atom_id>& variables);

  static constexpr double unbounded = std::numeric_limits<double>::infinity();

 private:
  std::optional<node_id> product(const product_form& x, const nonzero_factors& allowed,
                                 double most = unbounded);
  std::optional<node_id> distributed(const element& x, const product_form& factor,
                                     const nonzero_factors& allowed);
  std::optional<node_id> sum(sum_id id);
  std::optional<node_id> built(const power_product& p);
  bool arguments_add_up(const std::vector<const power_base*>& bases);
  std::optional<node_id> built_with_roots_joined(const power_product& p,
                                                 const nonzero_factors& allowed);
  std::optional<node_id> raised(const power_base& base, fraction e);
  std::optional<node_id> raised(std::optional<node_id> base, fraction e, bool nonnegative = false);
  std::optional<node_id> joined(node::kind operation,
                                const std::vector<std::optional<node_id>>& operands);
  std::optional<node_id> better(std::optional<node_id> a, std::optional<node_id> b) const;
  const power_base* own_base(atom_id id);

  workspace& w_;
  context& c_;
  factor_table& table_;
  objective goal_;
  element_writer writer_;
  base_selection selection_;
  std::map<atom_id, std::optional<power_base>> own_bases_;
  std::map<sum_id, std::optional<node_id>> sums_;
};

}  // namespace surd
