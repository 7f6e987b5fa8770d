// Inside someone else's program we print nothing and install no signal handler.
#include "host.h"

namespace surd::host {

GiNaC::ex run(const computation& compute, const GiNaC::radical_options& options) {
  return compute(options);
}

void note_limit() {}

}  // namespace surd::host
