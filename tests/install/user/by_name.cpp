// Calls nothing in the library directly, so a linker would drop it if it could.
#include <ginac-denest/denest.h>

#include <csignal>

int main() {
  using namespace GiNaC;
  const ex nested = parser()("sqrt(3+2*sqrt(2))");
  const bool denests = parser()("denest(sqrt(3+2*sqrt(2)))").is_equal(1 + sqrt(ex(2)));

  // At a limit the library prints no warning, which the test sees, and Ctrl-C stays the program's.
  std::signal(SIGINT, SIG_IGN);
  const ex limited =
      function(function::find_function("denest", 2), nested, lst{symbol("budget") == 0});
  return denests && limited.is_equal(nested) && std::signal(SIGINT, SIG_IGN) == SIG_IGN ? 0 : 1;
}
