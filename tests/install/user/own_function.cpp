// A function that the program registered first keeps its name, and nothing is printed.
#include <ginac/ginac.h>

static GiNaC::ex own_rule(const GiNaC::ex& e) { return e + 1; }
static const unsigned own_serial =
    GiNaC::function::register_new(GiNaC::function_options("rationalize", 1).eval_func(own_rule));

#include <ginac-denest/denest.h>

int main() {
  using namespace GiNaC;
  const bool own = function::find_function("rationalize", 1) == own_serial;
  return own && parser()("rationalize(denest(sqrt(8)*sqrt(2)))").is_equal(5) ? 0 : 1;
}
