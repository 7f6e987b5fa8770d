// Sums and products in the field, for the visitors that give nodes their values there.
#pragma once

#include "field/quotient.h"
#include "ginac/expr/node_store.h"

namespace surd {

template <class Handlers>
class quotient_visitor : public visitor<Handlers, quotient> {
 protected:
  quotient_visitor(const node_store& graph, const tower& atoms)
      : visitor<Handlers, quotient>(graph.nodes()), atoms_(atoms) {}

  quotient visit_sum(const node& n) { return add(atoms_, this->of_operands(n)); }

  quotient visit_product(const node& n) {
    quotient product = (*this)[n.children[0]];
    for (std::size_t i = 1; i < n.children.size(); ++i) {
      product = multiply(atoms_, product, (*this)[n.children[i]]);
    }
    return product;
  }

 private:
  const tower& atoms_;
};

}  // namespace surd
