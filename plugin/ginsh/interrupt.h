// Ctrl-C as a flag, where we can poll one. Elsewhere it ends ginsh as it always did: nothing else
// could stop one of GiNaC's own functions.
#pragma once

#include <csignal>

namespace surd::ginsh {

/// While one lives, SIGINT sets `flag` and does nothing else.
class interrupt_scope {
 public:
  interrupt_scope();
  interrupt_scope(const interrupt_scope&) = delete;
  interrupt_scope& operator=(const interrupt_scope&) = delete;
  ~interrupt_scope();

  static inline volatile std::sig_atomic_t flag = 0;

 private:
  struct sigaction previous_ = {};
};

}  // namespace surd::ginsh
