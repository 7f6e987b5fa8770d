// GiNaC cannot forget a function, so the library must outlive dlclose.
#include <dlfcn.h>
#include <ginac/ginac.h>

int main() {
  void* const library = dlopen("libginac-denest.so.1", RTLD_NOW);
  if (library == nullptr) return 1;
  dlclose(library);
  return GiNaC::parser()("denest(sqrt(8)*sqrt(2))").is_equal(4) ? 0 : 1;
}
