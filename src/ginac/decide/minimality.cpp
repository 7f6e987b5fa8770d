// The theorems that exclude a shallower form.
#include "ginac/decide/minimality.h"

#include "induction.h"

namespace surd {

bool is_minimal(workspace& w, node_id id) {
  const int written = w.graph[id].cost.depth;
  if (written == 0) return true;
  if (written > 3 || !w.graph[id].exact || w.graph[id].has_symbol) return false;
  const quotient x = simplified(w.field, w.values.value(id));
  const tower& atoms = w.field.atoms;
  if (depth(atoms, x) != written || depends(atoms, x) != dependence::algebraic) return false;
  // At depth 1 the monomials are independent, and a rational quotient of real ones has cancelled.
  if (written == 1 && x.is_whole()) return true;
  const auto is_real = [&](const element& y) {
    return std::ranges::all_of(atoms.closure(y),
                               [&](atom_id a) { return atoms[a].sign == signs::positive; });
  };
  // Blömer's Theorems 5 and 6 hold over any real field, so over that of all shallower radicals.
  return (written == 1 || w.field.refusals_proved) && is_real(x.num) && is_real(x.den);
}

}  // namespace surd
