// Times Calcium's DFT benchmark: the proof that a sequence is the inverse transform of its
// transform, by one radcan of the list of residuals.
#include <ginac-denest/denest.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <map>
#include <string>

namespace {
using namespace GiNaC;

constexpr const char* usage = R"(Usage: bench-dft SEQUENCE LENGTH SECONDS
Prints 1 if every residual is proved zero and otherwise 0, then the mean CPU time of radcan,
and that which GiNaC takes to build the residuals.
SEQUENCE is integers, sqrt, log, unity, pi or sqrt-pi.
)";

using sequence = ex (*)(const ex& k);

const std::map<std::string, sequence> sequences{
    {"integers", [](const ex& k) { return k; }},
    {"sqrt", [](const ex& k) { return sqrt(k); }},
    {"log", [](const ex& k) -> ex { return log(k); }},
    {"unity", [](const ex& k) { return pow(ex(-1), 2 / k); }},
    {"pi", [](const ex& k) { return 1 / (1 + k * Pi); }},
    {"sqrt-pi", [](const ex& k) { return 1 / (1 + sqrt(k) * Pi); }}};

/// Entry k is the sum of x[j] * roots[step*j*k].
exvector transform(const exvector& x, const exvector& roots, std::size_t step) {
  exvector y;
  for (std::size_t k = 0; k < x.size(); ++k) {
    exvector terms;
    for (std::size_t j = 0; j < x.size(); ++j) {
      terms.push_back(x[j] * roots[step * j * k % x.size()]);
    }
    y.emplace_back(dynallocate<add>(terms));
  }
  return y;
}

ex residuals_of(sequence entry, int n) {
  exvector x;
  exvector roots;
  for (int j = 0; j < n; ++j) {
    x.push_back(entry(j + 2));
    roots.push_back(pow(ex(-1), numeric(2 * j, n)));
  }
  const exvector back = transform(transform(x, roots, n - 1), roots, 1);
  lst residuals;
  for (int j = 0; j < n; ++j) residuals.append(x[j] - back[j] / n);
  return residuals;
}

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 4 || !sequences.contains(argv[1]) || std::stoi(argv[2]) < 2) {
    std::cerr << usage;
    return 2;
  }
  radcan(residuals_of(sequences.at("integers"), 4));  // Loads the code.
  bool proved = true;
  double building = 0;
  double proving = 0;
  double calls = 0;
  do {
    const double start = cpu_seconds();
    const ex residuals = residuals_of(sequences.at(argv[1]), std::stoi(argv[2]));
    const double built = cpu_seconds();
    const ex result = radcan(residuals);
    proving += cpu_seconds() - built;
    building += built - start;
    proved = proved &&
             std::all_of(result.begin(), result.end(), [](const ex& e) { return e.is_zero(); });
    ++calls;
  } while (building + proving < std::stod(argv[3]));
  std::cout << proved << ' ' << proving / calls << ' ' << building / calls << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
