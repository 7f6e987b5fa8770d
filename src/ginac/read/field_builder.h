// Builds the extension field of an expression: adjoins its roots in their canonical order, which
// denests those that can be denested.
//
// A new radicand can split an older generator: a large composite by a common factor, or
// sqrt(1-x^2) by sqrt(1+x). Values over the old generator are still right, but no longer in normal
// form. So the builder starts again, over the finer base. That ends, since a base only gets finer,
// and no result is taken from a run in which the field did anything but grow.
#pragma once

#include "ginac/read/generators.h"
#include "ginac/read/workspace.h"

namespace surd {

/// Reads into the workspace's own values, and lets a limit end the call.
class quotient_reader {
 public:
  quotient_reader(workspace& w, rationalizing which) : values_(w.values) {
    values_.rationalize(which);
  }
  field_reader& quotients() { return values_; }
  void adjoin(node_id root, effort /*allowed*/) { values_.value(root); }

 private:
  field_reader& values_;
};

class field_builder {
 public:
  field_builder(workspace& w, generator_set generators, rationalizing which = rationalizing::cheap);

  const generator_set& generators() const { return generators_; }

  /// What `steps` makes of a Reader that holds the values of all the roots. The steps may append
  /// generators, as when they denest a product of two roots.
  template <class Reader, class Steps>
  auto run(Steps steps) {
    for (;; forget_values()) {
      const std::size_t refinements = w_.field.refinements();
      // After a limit, starting again would only lose more.
      const auto stands = [&] {
        return w_.field.refinements() == refinements || w_.limit.omission;
      };
      Reader values(w_, which_);
      if (!adjoin_roots(values, stands)) continue;
      auto result = steps(values);
      if (stands()) return result;
    }
  }

 private:
  /// Stops at the end of a level that has split a generator.
  template <class Reader, class Stands>
  bool adjoin_roots(Reader& values, Stands stands) {
    const std::vector<node_id>& roots = generators_.roots;
    for (std::size_t i = 0; i < roots.size(); ++i) {
      const bool last = i + 1 == roots.size();
      if (generators_.irreducible.contains(roots[i])) values.quotients().mark_irreducible(roots[i]);
      values.adjoin(roots[i], last ? effort::most : effort::half);
      const bool ends_level =
          last || w_.graph[roots[i + 1]].cost.depth > w_.graph[roots[i]].cost.depth;
      if (ends_level && !stands()) return false;
    }
    return true;
  }
  void forget_values();

  workspace& w_;
  generator_set generators_;
  rationalizing which_;
};

/// What `steps` gives, in the field of a node's arithmetic or of a container's entries. The roots
/// inside calls wait until a call's argument is asked for.
template <class Steps>
auto in_field_of(workspace& w, node_id top, Steps steps) {
  const auto enters = [&](const node& n) {
    return n.is != node::kind::opaque || is_exact_part_function(w.graph, n);
  };
  return field_builder(w, collect_generators(w.graph, top, enters))
      .run<quotient_reader>([&](quotient_reader&) { return steps(); });
}

}  // namespace surd
