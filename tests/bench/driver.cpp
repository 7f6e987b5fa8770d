// SPDX-License-Identifier: GPL-2.0-or-later
/** @file driver.cpp
 *
 *  Times denest() on a file of expressions, and judges answers, the peers' too. */

#include <ginac-denest/denest.h>

#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <string>

#include "input.h"
#include "judge.h"

namespace {
using namespace GiNaC;
using timer = std::chrono::steady_clock;
using pass = ex (*)(const ex&);

constexpr const char* usage = R"(Usage: bench-driver MODE AMOUNT FILE | judge FILE | version
FILE has one input a line: an expression, "diff EXPRESSION" for its derivative by x,
"matrix COLUMNS ENTRY;ENTRY;..." or "shared LEVELS START". Each gets one line of JSON.
  time SECONDS   Time denest() for this long on each input, and judge the answer.
  pass SECONDS   The same for a fresh denest_pass.
  normal SECONDS The same for GiNaC's normal().
  map SECONDS    The same for a bare recursive map.
  profile CALLS  Only call denest(), this many times on each input: for perf or callgrind.
  judge          Judge lines of the form INPUT<tab>ANSWER.
)";

ex denest_once(const ex& e) { return denest(e); }

ex fresh_pass(const ex& e) { return denest_pass()(e); }
ex normal_form(const ex& e) { return e.normal(); }

ex bare_map(const ex& e) {
  struct : map_function {
    ex operator()(const ex& node) override { return node.map(*this); }
  } walk;
  return walk(e);
}

double seconds_since(timer::time_point start) {
  return std::chrono::duration<double>(timer::now() - start).count();
}

/** Zero where the system does not say. getrusage() would include the parent's peak. */
long peak_kib() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with("VmHWM:")) return std::stol(line.substr(line.find(':') + 1));
  }
  return 0;
}

const char* name_of(denest_status status) {
  if (status == denest_status::proved) return "proved";
  return status == denest_status::none_found ? "none_found" : "limit_reached";
}

std::ostream& operator<<(std::ostream& out, const bench::verdict& verdict) {
  return out << R"("equal": )" << verdict.equal << R"(, "depth_before": )" << verdict.depth_before
             << R"(, "depth_after": )" << verdict.depth_after;
}

/** Each call gets a new input, because GiNaC caches flags and hashes inside an expression. */
double mean_seconds(pass run, const std::string& line, parser& parse, double duration) {
  double total = 0;
  double calls = 0;
  const auto begin = timer::now();
  do {
    const ex input = bench::read_input(line, parse);
    const auto start = timer::now();
    run(input);
    total += seconds_since(start);
    ++calls;
  } while (seconds_since(begin) < duration);
  return total / calls;
}

void time_line(pass run, const std::string& line, double duration) {
  parser parse;
  run(parse("sqrt(3+2*sqrt(2))"));  // Loading the code is not the input's memory.
  const long idle_kib = peak_kib();
  const ex input = bench::read_input(line, parse);
  const ex answer = run(input);  // Also the warm-up.
  const long kib = peak_kib() - idle_kib;
  const bool same_object = are_ex_trivially_equal(input, answer);
  const double seconds = mean_seconds(run, line, parse, duration);
  const char* status = run == denest_once ? name_of(denest_report(input).status) : "";
  std::cout << R"({"seconds": )" << seconds << R"(, "kib": )" << kib << R"(, "same_object": )"
            << same_object << R"(, "status": ")" << status << R"(", )"
            << bench::judge(input, answer) << '}' << std::endl;
}

void profile_line(const std::string& line, long calls) {
  if (calls < 1) throw std::invalid_argument("expected a positive number of calls");
  parser parse;
  const ex input = bench::read_input(line, parse);
  const auto start = timer::now();
  for (long call = 0; call < calls; ++call) denest(input);
  std::cout << R"({"seconds": )" << seconds_since(start) / calls << '}' << std::endl;
}

void judge_line(const std::string& line) {
  const size_t tab = line.find('\t');
  if (tab == std::string::npos) throw std::invalid_argument("expected INPUT<tab>ANSWER");
  parser parse;
  const ex input = bench::read_input(line.substr(0, tab), parse);
  std::cout << '{' << bench::judge(input, parse(line.substr(tab + 1))) << '}' << std::endl;
}

int for_each_line(const std::string& path, const std::function<void(const std::string&)>& action) {
  std::ifstream file(path);
  if (!file) {
    std::cerr << "bench-driver: cannot read " << path << '\n';
    return 1;
  }
  int number = 1;
  try {
    for (std::string line; std::getline(file, line); ++number) {
      if (!line.empty() && line.front() != '#') action(line);
    }
  } catch (const std::exception& error) {
    std::cerr << path << ':' << number << ": " << error.what() << '\n';
    return 1;
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  std::cout << std::boolalpha;
  const std::string mode = argc > 1 ? argv[1] : "";
  if (argc == 2 && mode == "version") {
    std::cout << "GiNaC " << version_major << '.' << version_minor << '.' << version_micro
              << ", compiler " << __VERSION__ << '\n';
    return 0;
  }
  if (argc == 3 && mode == "judge") return for_each_line(argv[2], judge_line);
  const std::map<std::string, pass> timed{
      {"time", denest_once}, {"pass", fresh_pass}, {"normal", normal_form}, {"map", bare_map}};
  if (argc == 4 && timed.contains(mode)) {
    const pass run = timed.at(mode);
    return for_each_line(argv[3], [&](auto& line) { time_line(run, line, std::stod(argv[2])); });
  }
  if (argc == 4 && mode == "profile") {
    return for_each_line(argv[3], [&](auto& line) { profile_line(line, std::stol(argv[2])); });
  }
  std::cerr << usage;
  return 2;
}
