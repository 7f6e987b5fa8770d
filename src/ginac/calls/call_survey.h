// The calls of an expression that have relations, in the order in which they can be read.
#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "function/transcendental.h"
#include "ginac/read/workspace.h"

namespace surd {

/// The function that the node applies to exact arguments. A symbolic power counts as exp.
transcendental function_of(const expression_graph& graph, const node& n);

/// A function's serial number, and the parameters by which it is differentiated.
using callee = std::pair<unsigned, GiNaC::paramset>;

/// What e calls. Nothing for a class of the application's, which may hold more than that.
std::optional<callee> callee_of(const GiNaC::ex& e);

/// Whether x or a radicand under it has a variable whose node is such.
bool has_variable(const workspace& w, const quotient& x, const std::function<bool(node_id)>& holds);

/// As a visitor it gives each node its height: how deeply such calls nest in it.
class call_survey : private visitor<call_survey, std::size_t> {
 public:
  /// Without `trigonometry`, sin, cos, tan and their hyperbolic kin are not counted.
  call_survey(const expression_graph& graph, budget& limit, node_id top, bool trigonometry = true);

  /// Each level's arguments hold calls of earlier levels only. Within a level, the calls that make
  /// the best generators come first.
  const std::vector<std::vector<node_id>>& levels() const { return levels_; }
  /// The exact roots with a call in them.
  const std::vector<node_id>& roots() const { return roots_; }
  /// The calls of other functions, whose arguments are exact and hold none of these.
  const std::vector<node_id>& plain_calls() const { return plain_calls_; }
  std::size_t count() const { return count_; }
  bool holds_call(node_id id) const { return has_value(id) && (*this)[id] > 0; }

  template <class Predicate>
  bool any(Predicate holds) const {
    return std::ranges::any_of(levels_, [&](auto& ids) { return std::ranges::any_of(ids, holds); });
  }

 private:
  friend visitor;
  bool enters(const node& n);
  static std::size_t visit_leaf(const node& /*n*/) { return 0; }
  std::size_t visit_root(const node& n);
  std::size_t visit_call(const node& n);
  std::size_t visit_other(const node& n) const;

  const expression_graph& graph_;
  budget& limit_;
  bool trigonometry_;
  std::vector<std::vector<node_id>> levels_;
  std::vector<node_id> roots_;
  std::vector<node_id> plain_calls_;
  std::size_t count_ = 0;
};

}  // namespace surd
