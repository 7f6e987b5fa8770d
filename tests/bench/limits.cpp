// The time and memory of each function, with the default budget, on inputs built to exhaust it.
#include <ginac-denest/denest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <ctime>
#include <string_view>

#include "hard_inputs.h"
#include "support/parse.h"

using namespace GiNaC;

namespace {

constexpr unsigned seconds_until_hung = 60;
/// The bound that the manual promises for the default budget.
constexpr double most_seconds = 5;
constexpr long most_mebibytes = 1024;

struct operation {
  const char* name;
  void (*apply)(const ex&);
};

const symbol unknown("u");

const operation operations[] = {
    {"denest", [](const ex& e) { denest_report(e); }},
    {"denest with real_roots",
     [](const ex& e) { denest_report(e, radical_options().real().real_roots()); }},
    {"denest_pass", [](const ex& e) { denest_pass{}(e); }},
    {"radcan", [](const ex& e) { radcan(e); }},
    {"radcan_pass with formal_logs",
     [](const ex& e) { radcan_pass{radical_options().formal_logs()}(e); }},
    {"rationalize", [](const ex& e) { rationalize(e); }},
    {"nesting_depth", [](const ex& e) { nesting_depth(e); }},
    {"radical_is_zero", [](const ex& e) { radical_is_zero(e); }},
    {"radical_sign", [](const ex& e) { radical_sign(e); }},
    {"radical_rank",
     [](const ex& e) {
       radical_rank(matrix{{e, 1}, {1, e}});
     }},
    {"radical_lsolve", [](const ex& e) { radical_lsolve(e * unknown == 1, unknown); }},
    {"radical_real_part", [](const ex& e) { radical_real_part(e); }},
    {"radical_imag_part", [](const ex& e) { radical_imag_part(e, radical_options().real()); }},
    {"radical_abs", [](const ex& e) { radical_abs(e); }},
    {"to_radicals", [](const ex& e) { to_radicals(e); }},
    {"radical_minpoly", [](const ex& e) { radical_minpoly(e, unknown); }},
    {"radical_solve for x", [](const ex& e) { radical_solve(e, support::parse("x")); }},
    {"radical_solve of a cubic",
     [](const ex& e) { radical_solve(pow(unknown, 3) + unknown == e, unknown); }}};

const char* outcome_of(const operation& f, const ex& e) {
  try {
    f.apply(e);
    return "answer";
  } catch (const radical_limit_error&) {
    return "limit";
  } catch (const std::domain_error&) {
    return "refusal";
  } catch (const std::invalid_argument&) {
    return "refusal";
  }
}

/// In a process of its own, so that the peak memory is this call's. False if it crashes, hangs
/// or passes the bound.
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
    const long mebibytes = used.ru_maxrss / 1024;
    std::printf("%s\t%.2f\t%ld\n", outcome, seconds, mebibytes);
    std::fflush(stdout);
    _exit(seconds <= most_seconds && mebibytes <= most_mebibytes ? 0 : 1);
  }
  int status = 1;
  wait(&status);
  if (WIFSIGNALED(status)) std::puts("crash or hang");
  return status == 0;
}

}  // namespace

/// The arguments keep only the inputs, and then the functions, whose names contain them.
int main(int argc, char** argv) {
  const auto is_kept = [&](int place, std::string_view name) {
    return argc <= place || name.find(argv[place]) != std::string_view::npos;
  };
  bool survived = true;
  std::puts("input\tfunction\toutcome\tseconds\tMiB");
  for (const bench::hard_input& input : bench::hard_inputs()) {
    for (const operation& f : operations) {
      if (is_kept(1, input.name) && is_kept(2, f.name)) survived = measure(input, f) && survived;
    }
  }
  return survived ? 0 : 1;
}
