// The differential fuzzer's command line.
#include <signal.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/common_interface_defs.h>
#endif

#include "fuzz/checks.h"
#include "fuzz/domain_checks.h"
#include "fuzz/planted_checks.h"
#include "fuzz/value_checks.h"

namespace {

constexpr std::string_view usage =
    R"(Usage: fuzz-radicals [--digest | --transcript | FAMILY] FIRST_SEED COUNT
Checks the public functions on COUNT random expressions. Prints a line for each failure (seed,
kind, call, result), then the counts. Exits with 1 if anything failed.
  --digest      print a hash of the answers for every 100 cases, to compare two runs
  --transcript  print the answers behind the hashes, a line for each case
  FAMILY        check one family alone:)";
constexpr std::uint64_t block_size = 100;
constexpr unsigned seconds_until_hung = 120;

struct family {
  std::string_view name;
  /// A family has checks of its own, or planted cases for the common ones.
  void (*check)(std::uint64_t seed, fuzz::tally& counts);
  fuzz::planted_case (*plant)(std::uint64_t seed) = nullptr;

  void run(std::uint64_t seed, fuzz::tally& counts) const {
    if (check != nullptr) return check(seed, counts);
    fuzz::check_planted(std::string(name), plant, seed, counts);
  }
};

constexpr family families[] = {{"radicals", fuzz::check_case},
                               {"calls", nullptr, fuzz::make_call_case},
                               {"derivatives", nullptr, fuzz::make_derivative_case},
                               {"integrals", nullptr, fuzz::make_integral_case},
                               {"powers", nullptr, fuzz::make_power_case},
                               {"variables", nullptr, fuzz::make_many_variable_case},
                               {"values", fuzz::check_values},
                               {"domains", fuzz::check_domain_case}};

std::atomic<std::uint64_t> current_seed;

/// Safe in a signal handler.
void report_crash() {
  std::array<char, 64> line{};
  char* end = std::to_chars(line.data(), line.data() + 20, current_seed.load()).ptr;
  for (const char letter : std::string_view("\tcrash or hang\n")) *end++ = letter;
  [[maybe_unused]] const auto written = write(STDOUT_FILENO, line.data(), end - line.data());
}

void report_crashes() {
#ifdef __SANITIZE_ADDRESS__
  __sanitizer_set_death_callback(report_crash);
  const std::array signals{SIGABRT, SIGALRM};
#else
  // The handler needs a stack of its own to report that the usual one has overflowed.
  static std::array<char, 1 << 16> spare;
  stack_t stack{};
  stack.ss_sp = spare.data();
  stack.ss_size = spare.size();
  sigaltstack(&stack, nullptr);
  const std::array signals{SIGABRT, SIGALRM, SIGSEGV, SIGBUS, SIGFPE, SIGILL};
#endif
  struct sigaction action {};
  action.sa_flags = SA_ONSTACK | SA_RESETHAND;
  action.sa_handler = [](int number) {
    report_crash();
    raise(number);
  };
  for (const int number : signals) sigaction(number, &action, nullptr);
}

void begin_case(std::uint64_t seed) {
  current_seed = seed;
  alarm(seconds_until_hung);
}

int check(std::uint64_t first, std::uint64_t count, std::span<const family> chosen) {
  using clock = std::chrono::steady_clock;
  using milliseconds = std::chrono::duration<double, std::milli>;
  fuzz::tally counts;
  milliseconds total{};
  std::pair<milliseconds, std::uint64_t> slowest{};
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    begin_case(seed);
    const auto start = clock::now();
    for (const family& f : chosen) f.run(seed, counts);
    const milliseconds taken = clock::now() - start;
    total += taken;
    slowest = std::max(slowest, {taken, seed});
  }
  std::cout << "# " << count << " cases in " << total.count() << " ms; the slowest was seed "
            << slowest.second << " with " << slowest.first.count() << " ms\n";
  for (const auto& [kind, n] : counts.events) std::cout << "# seen " << kind << ' ' << n << '\n';
  for (const auto& [kind, n] : counts.failures) {
    std::cout << "# FAILED " << kind << ' ' << n << '\n';
  }
  return counts.failures.empty() ? 0 : 1;
}

void print_answers(std::uint64_t first, std::uint64_t count, bool hashed) {
  const std::uint64_t step = hashed ? block_size : 1;
  for (std::uint64_t start = first; start < first + count; start += step) {
    std::string answers;
    for (std::uint64_t seed = start; seed < std::min(start + step, first + count); ++seed) {
      begin_case(seed);
      answers += fuzz::transcript(seed);
    }
    if (hashed) answers = std::to_string(std::hash<std::string>()(answers));
    std::cout << start << '\t' << answers << std::endl;
  }
}

std::optional<std::uint64_t> to_number(std::string_view text) {
  std::uint64_t n = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), n);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return n;
}

}  // namespace

int main(int argc, char** argv) {
  setenv("GINAC_DENEST_STRICT", "1", 1);  // A failed last check throws.
  const std::vector<std::string_view> words(argv + 1, argv + argc);
  const bool prints = words.size() == 3 && (words[0] == "--digest" || words[0] == "--transcript");
  const auto* named = std::ranges::find(families, words.size() == 3 ? words[0] : "", &family::name);
  const bool alone = named != std::end(families);
  const bool well_formed = prints || alone || words.size() == 2;
  const auto first = well_formed ? to_number(words[words.size() - 2]) : std::nullopt;
  const auto count = well_formed ? to_number(words.back()) : std::nullopt;
  if (!first || !count) {
    std::cerr << usage;
    for (const family& f : families) std::cerr << ' ' << f.name;
    std::cerr << '\n';
    return 2;
  }
  report_crashes();
  if (alone) return check(*first, *count, {named, 1});
  if (!prints) return check(*first, *count, families);
  print_answers(*first, *count, words[0] == "--digest");
  return 0;
}
