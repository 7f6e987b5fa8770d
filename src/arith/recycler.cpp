// A thread's spare blocks, from its first call to its end.
#include "arith/recycler.h"

namespace surd {

constinit thread_local recycler spare_blocks;

void recycler::open() {
  // AddressSanitizer must see every block freed.
#ifndef __SANITIZE_ADDRESS__
  room_ = 128;
#endif
}

void recycler::close() {
  room_ = 0;
  for (free_list& s : lists_) {
    while (s.first != nullptr) ::operator delete(std::exchange(s.first, s.first->next));
    s.count = 0;
  }
}

}  // namespace surd
