// The arithmetic is done here, since GiNaC's order of terms would change what a seed means.
#include "support/random_tower.h"

#include <utility>

#include "support/evaluator.h"
#include "support/parse.h"

namespace support {

using namespace GiNaC;

namespace {

constexpr std::size_t most_roots = 12;

random_tower::polynomial constant(const numeric& c) { return {{std::vector<int>(most_roots), c}}; }

}  // namespace

random_tower::random_tower(random_source& random, int depth) : random_(random) {
  for (int level = 1; level <= depth; ++level) {
    const int count = random.between(1, depth <= 2 ? 3 : 2);
    for (int k = 0; k < count; ++k) {
      const int index = random.pick({2, 2, 2, 2, 3, 3, depth <= 2 ? 5 : 2, depth <= 3 ? 4 : 2});
      if (level == 1) {
        adjoin(constant(random.pick({2, 3, 5, 6, 7, 10, 11, 12})), index, 1);
      } else if (k > 0 && random.one_in(3)) {
        adjoin_related(level);
      } else {
        adjoin(element(level - 1), index, level);
      }
    }
  }
}

void random_tower::adjoin(const polynomial& radicand, int index, int depth) {
  roots_.push_back({radicand, index, depth, plain(radicand)});
}

/// A shallower multiple of the last root, or the root of a product with the last radicand.
void random_tower::adjoin_related(int depth) {
  const level_root last = roots_.back();
  const polynomial factor = random_.one_in(2) ? power(element(depth - 1), last.index)
                                              : roots_[some_root(depth, depth)].radicand;
  adjoin(product(last.radicand, factor), last.index, depth);
}

std::size_t random_tower::some_root(int least_depth, int most_depth) {
  std::vector<std::size_t> fitting;
  for (std::size_t i = 0; i < roots_.size(); ++i) {
    if (roots_[i].depth >= least_depth && roots_[i].depth <= most_depth) fitting.push_back(i);
  }
  return fitting[random_.between(0, static_cast<int>(fitting.size()) - 1)];
}

random_tower::polynomial random_tower::root_power(std::size_t root, int exponent) const {
  std::vector<int> exponents(most_roots);
  exponents[root] = exponent;
  return {{exponents, 1}};
}

random_tower::polynomial random_tower::element(int depth) {
  if (depth == 0) return constant(random_.between(2, 7));
  const bool top = depth == roots_.back().depth;
  for (;;) {
    polynomial x = constant(random_.nonzero(12));
    for (int k = random_.between(1, top ? 3 : 2); k > 0; --k) {
      const std::size_t root = some_root(k == 1 ? depth : 1, depth);
      polynomial term = root_power(root, random_.between(1, roots_[root].index - 1));
      if (const std::size_t other = some_root(1, depth); other != root && random_.one_in(5)) {
        term = product(term, root_power(other, 1));
      }
      add_term(x, term.begin()->first, random_.nonzero(3));
    }
    const value_kind kind = classify(plain(x));
    if (x.size() == 1 || kind == value_kind::zero) continue;
    return kind == value_kind::positive ? x : product(x, constant(-1));
  }
}

void random_tower::add_term(polynomial& sum, std::vector<int> exponents, const numeric& c) const {
  for (std::size_t i = roots_.size(); i-- > 0;) {
    if (exponents[i] < roots_[i].index) continue;
    exponents[i] -= roots_[i].index;
    for (const auto& [powers, d] : product({{exponents, c}}, roots_[i].radicand)) {
      add_term(sum, powers, d);
    }
    return;
  }
  if ((sum[exponents] += c).is_zero()) sum.erase(exponents);
}

random_tower::polynomial random_tower::product(const polynomial& a, const polynomial& b) const {
  polynomial sum;
  for (const auto& [left, c] : a) {
    for (const auto& [right, d] : b) {
      std::vector<int> exponents = left;
      for (std::size_t i = 0; i < most_roots; ++i) exponents[i] += right[i];
      add_term(sum, std::move(exponents), c * d);
    }
  }
  return sum;
}

random_tower::polynomial random_tower::power(const polynomial& base, int exponent) const {
  return exponent == 1 ? base : product(base, power(base, exponent - 1));
}

ex random_tower::plain(const polynomial& x) const {
  exvector terms;
  for (const auto& [exponents, c] : x) {
    ex& term = terms.emplace_back(c);
    for (std::size_t i = 0; i < roots_.size(); ++i) {
      term *= pow(roots_[i].base, numeric(exponents[i], roots_[i].index));
    }
  }
  return add(terms);
}

ex random_tower::scrambled_term(std::vector<int> exponents, numeric c) {
  std::size_t top = roots_.size();
  while (top > 0 && exponents[top - 1] == 0) --top;
  if (top-- == 0 || !random_.one_in(3)) return plain({{exponents, c}});
  const int index = roots_[top].index;
  polynomial inside = constant(1);
  for (std::size_t i = 0; i <= top; ++i) {
    const bool fits = exponents[i] != 0 && roots_[i].index == index;
    if (!fits || (i != top && random_.one_in(3))) continue;
    inside = product(inside, power(roots_[i].radicand, std::exchange(exponents[i], 0)));
  }
  if (random_.one_in(2)) {
    const int factor = random_.between(2, 3);
    inside = product(inside, constant(numeric(factor).power(index)));
    c /= factor;
  }
  return plain({{exponents, c}}) * root(plain(inside), index);
}

ex random_tower::scrambled(const polynomial& x) {
  exvector terms;
  for (const auto& [exponents, c] : x) terms.push_back(scrambled_term(exponents, c));
  return add(terms);
}

}  // namespace support
