// The theorems that exclude a shallower form.
#include "ginac/simplify/minimality.h"

#include "induction.h"

namespace surd {

bool is_minimal(workspace& w, node_id id) {
  const int written = w.graph[id].size.depth;
  if (written == 0) return true;
  if (written > 2 || !w.graph[id].exact || w.graph[id].has_symbol) return false;
  const quotient x = simplified(w.field, w.values.value(id));
  const tower& atoms = w.field.atoms;
  if (!x.is_whole() || depth(atoms, x) != written || depends(atoms, x) != nature::algebraic) {
    return false;
  }
  // At depth 1 the monomials are independent. At depth 2 Blömer's Theorems 5 and 6 apply.
  if (written == 1) return true;
  return w.field.refusals_proved && std::ranges::all_of(atoms.closure(x.num), [&](atom_id a) {
           return atoms[a].sign == signs::positive;
         });
}

}  // namespace surd
