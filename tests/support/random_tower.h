// Random towers of real roots, and many spellings of their elements.
#pragma once

#include <ginac/ginac.h>

#include <map>
#include <vector>

#include "support/random.h"

namespace support {

class random_tower {
 public:
  /// Coefficients by the exponents of the roots, each of which is below its index.
  using polynomial = std::map<std::vector<int>, GiNaC::numeric>;

  /// One to three roots at each level, of mixed indices. Some are related to others.
  random_tower(random_source& random, int depth);

  /// A positive sum of a few terms, which holds a root of this depth and none deeper.
  polynomial element(int depth);
  polynomial product(const polynomial& a, const polynomial& b) const;
  polynomial power(const polynomial& base, int exponent) const;

  GiNaC::ex plain(const polynomial& x) const;
  /// Term by term, with roots joined under one sign or with factors moved into them.
  GiNaC::ex scrambled(const polynomial& x);

 private:
  struct level_root {
    polynomial radicand;
    int index;
    int depth;
    GiNaC::ex base;
  };

  void adjoin(const polynomial& radicand, int index, int depth);
  void adjoin_related(int depth);
  void add_term(polynomial& sum, std::vector<int> exponents, const GiNaC::numeric& c) const;
  polynomial root_power(std::size_t root, int exponent) const;
  std::size_t some_root(int least_depth, int most_depth);
  GiNaC::ex scrambled_term(std::vector<int> exponents, GiNaC::numeric c);

  random_source& random_;
  std::vector<level_root> roots_;
};

}  // namespace support
