// Loaded at run time, the library leaves the program's own functions their names. It outlives
// dlclose, since GiNaC cannot forget the others. With an argument, a parser has been used before.
#include <dlfcn.h>
#include <ginac/ginac.h>

int main(int argc, char** /*argv*/) {
  using namespace GiNaC;
  const eval_funcp_1 successor = [](const ex& e) { return e + 1; };
  function::register_new(function_options("rationalize", 1).eval_func(successor));
  const bool is_late = argc > 1;
  if (is_late) parser()("1");
  void* const library = dlopen("libginac-denest.so.1", RTLD_NOW);
  if (library == nullptr) return 1;
  dlclose(library);
  if (is_late) {
    const ex found = function(function::find_function("denest", 1), parser()("sqrt(8)*sqrt(2)"));
    return found.is_equal(4) ? 0 : 1;
  }
  return parser()("rationalize(denest(sqrt(8)*sqrt(2)))").is_equal(5) ? 0 : 1;
}
