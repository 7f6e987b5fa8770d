// Sums and products taken apart and put together through GiNaC's own pairs. Its op() and its
// constructors evaluate every surd of a product again, which costs more than denesting does.
#pragma once

#include <ginac/ginac.h>

namespace surd {

const GiNaC::epvector& pairs_of(const GiNaC::expairseq& e);
const GiNaC::numeric& overall_coefficient_of(const GiNaC::expairseq& e);

/// The same as op() gives.
GiNaC::exvector terms_of(const GiNaC::add& sum);
GiNaC::exvector factors_of(const GiNaC::mul& product);

/// What GiNaC's constructors give, except that (1-x)*sqrt(x-1) becomes one power in every run.
GiNaC::ex sum_of(const GiNaC::exvector& terms);
GiNaC::ex product_of(const GiNaC::exvector& factors);

/// A power that GiNaC is known to leave as it is, built without asking.
GiNaC::ex settled_power(const GiNaC::ex& base, const GiNaC::ex& exponent);

}  // namespace surd
