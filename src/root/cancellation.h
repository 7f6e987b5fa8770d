// Lowest terms in the field of algebraic functions, where factors are not unique: sqrt(x)+1 and
// sqrt(x)-1 are x-1 together.
#pragma once

#include "root/product_form.h"

namespace surd {

/// x with as few and as short factors as are found, and no new pole.
product_form in_lowest_terms(factor_table& table, const product_form& x);

/// The same for a quotient with roots in its denominator, if that makes it shorter.
quotient in_lowest_terms(context& c, const quotient& x);

/// x with each root of a denominator replaced by its norm, unless that is zero.
product_form rationalized(factor_table& table, const product_form& x);

}  // namespace surd
