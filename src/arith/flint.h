// FLINT's integers and Arb's balls, from FLINT 3 or from FLINT 2.9 with a separate Arb.
#pragma once

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#else
#include <acb.h>
#endif
