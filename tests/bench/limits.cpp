// The time and memory of each function, with the default budget, on inputs built to exhaust it.
#include <ginac-denest/denest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <ctime>
#include <string_view>

#include "hard_inputs.h"

using namespace GiNaC;

namespace {

constexpr unsigned seconds_until_hung = 60;

struct operation {
  const char* name;
  void (*apply)(const ex&);
};

const operation operations[] = {{"denest", [](const ex& e) { denest_report(e); }},
                                {"radcan", [](const ex& e) { radcan(e); }},
                                {"rationalize", [](const ex& e) { rationalize(e); }},
                                {"radical_is_zero", [](const ex& e) { radical_is_zero(e); }},
                                {"radical_sign", [](const ex& e) { radical_sign(e); }},
                                {"radical_rank",
                                 [](const ex& e) {
                                   radical_rank(matrix{{e, 1}, {1, e}});
                                 }},
                                {"radical_lsolve", [](const ex& e) {
                                   const symbol u("u");
                                   radical_lsolve(e * u == 1, u);
                                 }}};

const char* outcome_of(const operation& f, const ex& e) {
  try {
    f.apply(e);
    return "answer";
  } catch (const radical_limit_error&) {
    return "limit";
  } catch (const std::domain_error&) {
    return "refusal";
  }
}

/// In a process of its own, so that the peak memory is this call's. False if it crashes or hangs.
bool measure(const bench::hard_input& input, const operation& f) {
  std::printf("%s\t%s\t", input.name, f.name);
  std::fflush(stdout);
  if (fork() == 0) {
    alarm(seconds_until_hung);
    const ex e = input.build();
    const std::clock_t start = std::clock();
    const char* outcome = outcome_of(f, e);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    rusage used{};
    getrusage(RUSAGE_SELF, &used);
    std::printf("%s\t%.2f\t%ld\n", outcome, seconds, used.ru_maxrss / 1024);
    std::fflush(stdout);
    _exit(0);
  }
  int status = 1;
  wait(&status);
  if (status != 0) std::puts("crash or hang");
  return status == 0;
}

}  // namespace

/// An argument keeps only the inputs whose names contain it.
int main(int argc, char** argv) {
  bool survived = true;
  std::puts("input\tfunction\toutcome\tseconds\tMiB");
  for (const bench::hard_input& input : bench::hard_inputs()) {
    if (argc > 1 && std::string_view(input.name).find(argv[1]) == std::string_view::npos) continue;
    for (const operation& f : operations) survived = measure(input, f) && survived;
  }
  return survived ? 0 : 1;
}
