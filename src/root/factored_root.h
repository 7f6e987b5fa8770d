// Roots of product forms.
#pragma once

#include "root/product_form.h"

namespace surd {

/// x^e. Each factor of known sign gets its own root, so that no power is expanded needlessly.
product_form root_of(factor_table& table, const product_form& x, fraction e);

}  // namespace surd
