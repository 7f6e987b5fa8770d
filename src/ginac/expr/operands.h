// The parts of any GiNaC object, including those whose op() is slow or builds temporaries.
#pragma once

#include <ginac/ginac.h>

#include <string>

namespace surd {

/// Of a series, the coefficients and then the point.
GiNaC::exvector operands_of(const GiNaC::ex& e);

/// The object with the operands of operands_of() replaced. GiNaC evaluates it, so see rebuild.h.
GiNaC::ex with_operands(const GiNaC::ex& e, const GiNaC::exvector& old_operands,
                        const GiNaC::exvector& new_operands);

/// Whether e calls abs, conjugate, real_part, imag_part, csgn or step.
bool is_part_function(const GiNaC::ex& e);

/// Whether e holds such a call, or a power with a fractional exponent. Builds nothing, and looks at
/// a shared subexpression once.
bool contains_radical(const GiNaC::ex& e);

/// Tells apart symbols that share a name.
unsigned serial_of(const GiNaC::symbol& s);

inline const GiNaC::basic* address_of(const GiNaC::ex& e) { return &GiNaC::ex_to<GiNaC::basic>(e); }

}  // namespace surd
