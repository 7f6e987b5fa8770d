#include "fuzz/order_checks.h"

#include <algorithm>
#include <array>
#include <iostream>

#include "fuzz/operations.h"
#include "support/random.h"

namespace fuzz {

using namespace GiNaC;
using namespace support;

namespace {

/// There radcan keeps the order of its stored forms, which is by a hash of the names.
bool has_call_under_root(const ex& e) {
  return any_part(e, [](const ex& part) {
    return is_root(part) && any_part(part, [](const ex& inner) { return is_a<function>(inner); });
  });
}

void check_renaming(std::uint64_t seed, const test_case& c, tally& counts) {
  const auto [x, y] = random_source(seed).pick<symbol_names>(
      {{"a", "b"}, {"w", "z"}, {"t", "u"}, {"k1", "k2"}, {"alpha", "x"}, {"y", "zeta"}});
  const test_case renamed = make_case(seed, {x, y});
  const renaming back{{x, "x"}, {y, "y"}};
  // GiNaC may have built another tree.
  if (canonical_text(renamed.input, back) != canonical_text(c.input)) return;
  for (const operation* f :
       {&denesting, &canonical_form, &rationalizing, &sign_decision, &zero_decision}) {
    if (f == &canonical_form && has_call_under_root(c.input)) continue;
    const outcome first = attempt(*f, c.input, c);
    const outcome second = attempt(*f, renamed.input, renamed);
    if (first.canonical() == second.canonical(back)) continue;
    ++counts.failures[f->name + ":renaming"];
    std::cout << seed << '\t' << f->name << ":renaming\t" << call_text(f->name, c.input, c) << '\t'
              << first.text() << " or, in " << x << " and " << y << ", " << second.text()
              << std::endl;
  }
}

void check_permutation(std::uint64_t seed, const test_case& c, tally& counts) {
  // The last entry shares its radicals with the others.
  const ex other = another_input(c, seed);
  if (is_container(c.input) || is_container(other)) return;
  const lst entries{c.input, other, c.input + other};
  std::array<int, 3> order{0, 1, 2};
  for (auto k = seed / 4 % 5 + 1; k > 0; --k) std::ranges::next_permutation(order);
  const auto permuted = [&](const ex& list) {
    return lst{list.op(order[0]), list.op(order[1]), list.op(order[2])};
  };
  for (const operation* f : {&denesting, &canonical_form, &rationalizing}) {
    outcome wanted = attempt(*f, entries, c);
    if (wanted.is == outcome::answer) wanted.value = permuted(wanted.value);
    const outcome found = attempt(*f, permuted(entries), c);
    if (found.canonical() == wanted.canonical()) continue;
    ++counts.failures[f->name + ":permutation"];
    std::cout << seed << '\t' << f->name << ":permutation\t"
              << call_text(f->name, permuted(entries), c) << '\t' << found.text() << " or, from "
              << entries << ", " << wanted.text() << std::endl;
  }
}

}  // namespace

void check_order(std::uint64_t seed, tally& counts) {
  const test_case c = make_case(seed);
  if (c.symbols.nops() > 0) check_renaming(seed, c, counts);
  if (seed % 4 == 3) check_permutation(seed, c, counts);
}

}  // namespace fuzz
