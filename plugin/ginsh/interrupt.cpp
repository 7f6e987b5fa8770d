#include "ginsh/interrupt.h"

namespace surd::ginsh {

interrupt_scope::interrupt_scope() {
  flag = 0;
  struct sigaction action = {};
  action.sa_handler = [](int) { flag = 1; };
  sigemptyset(&action.sa_mask);
  sigaction(SIGINT, &action, &previous_);
}

interrupt_scope::~interrupt_scope() { sigaction(SIGINT, &previous_, nullptr); }

}  // namespace surd::ginsh
