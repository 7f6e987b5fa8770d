// Reads the caller's inequalities into the domain.
#pragma once

#include "ginac/expr/settings.h"
#include "ginac/read/field_reader.h"

namespace surd {

/// The node is real, with one of these signs.
struct written_condition {
  node_id side;
  signs allowed;
};

/// Restricts the domain, and returns all that the assumptions say as they were written. Throws
/// std::invalid_argument and limit_reached.
std::vector<written_condition> impose_assumptions(const settings& given, context& c,
                                                  expression_graph& graph,
                                                  variable_table& variables, field_reader& values);

}  // namespace surd
