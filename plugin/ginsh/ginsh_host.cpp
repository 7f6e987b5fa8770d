// The registered functions' surroundings in ginsh.
#include "ginac/api/options.h"
#include "ginsh/interrupt.h"
#include "ginsh/session.h"
#include "host.h"

namespace surd::host {

GiNaC::ex run(const computation& compute, const GiNaC::radical_options& options) {
  // Ctrl-C ends a script, as it does any other command.
  if (ginsh::session::current().is_script()) return compute(options);
  const ginsh::interrupt_scope scope;
  GiNaC::radical_options interruptible = options;
  GiNaC::radical_options_access::write(interruptible).interrupt = &ginsh::interrupt_scope::flag;
  return compute(interruptible);
}

void note_limit() {
  ginsh::session::current().say(
      "warning: denest reached a limit, so a simpler form may exist; see budget and deadline in "
      "denest_help()");
}

}  // namespace surd::host
