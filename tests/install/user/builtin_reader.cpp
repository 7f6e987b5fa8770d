// get_builtin_reader() takes the first functions that were registered, which must be GiNaC's own.
#include <ginac-denest/denest.h>

int main() {
  using namespace GiNaC;
  const bool has_exp = parser(symtab(), false, get_builtin_reader())("exp(0)").is_equal(1);
  return has_exp && parser()("denest(sqrt(8)*sqrt(2))").is_equal(4) ? 0 : 1;
}
