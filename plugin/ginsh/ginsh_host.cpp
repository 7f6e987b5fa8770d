#include "ginsh/ginsh_host.h"

#include <sstream>

#include "functions.h"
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

namespace surd::ginsh {
namespace {

constexpr const char* adopter = "_denest_answers";

/// Returns 0, which is what % holds at the start.
GiNaC::ex adopt(const GiNaC::exvector& symbols) {
  answer_symbols() = symbols;
  return 0;
}

[[maybe_unused]] const unsigned adopter_serial = GiNaC::function::register_new(
    GiNaC::function_options(adopter, answer_symbols().size()).eval_func(adopt));

}  // namespace

script share_answer_symbols() {
  std::ostringstream statement;
  statement << adopter << GiNaC::exprseq(answer_symbols()) << ':';
  return read_script(statement.str(), "ginsh-denest");
}

}  // namespace surd::ginsh
