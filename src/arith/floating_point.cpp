// On x86-64, exchanging the whole environment takes 200 ns, a tenth of a small call. Reading its
// registers shows that most callers have the default modes already.
#include "arith/floating_point.h"

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace surd {
namespace {

#ifdef __x86_64__

constexpr unsigned flag_bits = 0x3f;
constexpr unsigned default_sse_modes = 0x1f80;
constexpr unsigned default_x87_modes = 0x37f;

bool has_x87_flags() {
  unsigned short status = 0;
  asm volatile("fnstsw %0" : "=m"(status));
  return (status & flag_bits) != 0;
}

/// The flags of SSE, if nothing else differs from the default environment.
std::optional<unsigned> flags_in_default_modes() {
  unsigned short x87_modes = 0;
  asm volatile("fnstcw %0" : "=m"(x87_modes));
  const unsigned sse = _mm_getcsr();
  if ((sse & ~flag_bits) != default_sse_modes || x87_modes != default_x87_modes ||
      has_x87_flags()) {
    return std::nullopt;
  }
  return sse & flag_bits;
}

void restore_flags(unsigned flags) {
  if (has_x87_flags()) asm volatile("fnclex");
  if (_mm_getcsr() != (default_sse_modes | flags)) _mm_setcsr(default_sse_modes | flags);
}

#else

std::optional<unsigned> flags_in_default_modes() { return std::nullopt; }
void restore_flags(unsigned /*flags*/) {}

#endif

}  // namespace

default_floating_point::default_floating_point() {
  if (const auto flags = flags_in_default_modes()) {
    flags_ = *flags;
  } else {
    std::fegetenv(&saved_.emplace());
    std::fesetenv(FE_DFL_ENV);
  }
}

default_floating_point::~default_floating_point() {
  if (saved_) {
    std::fesetenv(&*saved_);
  } else {
    restore_flags(flags_);
  }
}

}  // namespace surd
