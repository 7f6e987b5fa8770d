// Tells LeakSanitizer about the leaks that are not ours. Linked only into sanitized tests.
#include <sanitizer/lsan_interface.h>

namespace {

// CLN loses a string while it is loaded. Its frames have no names to suppress it by, so we ignore
// what is allocated until this program's own constructors run.
[[gnu::section(".preinit_array"), gnu::used]] void (*const before_libraries)() = __lsan_disable;

[[gnu::constructor(101)]] void after_libraries() { __lsan_enable(); }

}  // namespace

// GiNaC loses a new node if evaluating it throws, as in pow(0, -1), and one for each known symbol
// that it reads from an archive. All other nodes are counted references, and a leak of whatever
// holds one is still reported. Inlined into pow(), dynallocate() may have no frame of its own.
extern "C" const char* __lsan_default_suppressions() {
  return "leak:GiNaC::dynallocate\nleak:GiNaC::pow<\nleak:GiNaC::symbol_unarchiver::create\n";
}
