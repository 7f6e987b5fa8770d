// One call of a public function: what outlasts each of its extension fields.
#pragma once

#include <optional>

#include "ginac/read/workspace.h"

namespace surd {

inline constexpr work default_budget = 3e9;
inline constexpr work default_reserve = 1e9;

class call_context {
 public:
  /// `fallback` is the budget if the caller has set none.
  explicit call_context(const settings& given, work fallback = default_budget);

  /// The workspace on the principal branch, made if there is none. Making one reads the
  /// assumptions, which throws std::invalid_argument and limit_reached.
  workspace& current();
  /// The same, but in a field that no earlier call of this function has handed out.
  workspace& fresh();

  const settings& options;
  budget limit;
  expression_graph graph;

 private:
  std::optional<workspace> workspace_;
  bool is_ready_ = false;
  bool is_used_ = false;
};

}  // namespace surd
