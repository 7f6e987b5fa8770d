// Loaded at run time, the library leaves the program's own functions their names. It outlives
// dlclose, since GiNaC cannot forget the others.
#include <dlfcn.h>
#include <ginac/ginac.h>

int main() {
  using namespace GiNaC;
  const eval_funcp_1 successor = [](const ex& e) { return e + 1; };
  function::register_new(function_options("rationalize", 1).eval_func(successor));
  void* const library = dlopen("libginac-denest.so.1", RTLD_NOW);
  if (library == nullptr) return 1;
  dlclose(library);
  return parser()("rationalize(denest(sqrt(8)*sqrt(2)))").is_equal(5) ? 0 : 1;
}
