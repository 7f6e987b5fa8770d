// radcan's form for radicals, with each call taken for a variable.
#pragma once

#include <optional>
#include <vector>

#include "ginac/decide/formal_zeros.h"
#include "ginac/passes/radical_cache.h"
#include "ginac/write/element_writer.h"

namespace surd {

class canonical_visitor {
 public:
  canonical_visitor(workspace& w, radical_cache* cache);

  /// Throws limit_reached and division_by_zero.
  node_id run(node_id input);
  /// The form of a value, unless GiNaC cannot hold it.
  std::optional<node_id> written(const quotient& x);

 private:
  node_id with_canonical_arguments(node_id id);
  std::optional<node_id> with_exact_part(const node& n, const std::vector<node_id>& children);
  node_id remembered(node_id id);
  node_id canonical(node_id id);
  quotient normal_form(const quotient& value);

  workspace& w_;
  radical_cache* cache_;
  element_writer writer_;
  formal_zeros zeros_;
  node_table<node_id> rebuilt_;
  node_table<node_id> canonical_;
};

}  // namespace surd
