// Maps elements through the logarithms of their atoms.
#include "field/residue_map.h"

#include <algorithm>
#include <numeric>

namespace surd {

std::int64_t tower_index(const tower& atoms, const element& x) {
  std::int64_t n = 1;
  const auto include = [&n](const element& y) {
    for (const term& t : y.terms()) n = checked_lcm(n, order(t.powers));
  };
  include(x);
  if (atoms.depth(x) > 1) {
    for (const atom_id id : atoms.closure(x)) include(atoms[id].radicand);
  }
  return n;
}

bool has_roots_in(const prime_field& field, const tower& atoms, const monomial_group& group) {
  const ulong l = field.size();
  return std::ranges::all_of(group.generators(), [&](const auto& generator) {
    const std::int64_t n = order(generator.second);
    ulong radicand = 1;
    for (const atom_power& f : generator.second) {
      const integer& base = atoms[f.atom].base();
      atoms.limit().charge(field.power_work() + base.words());
      radicand =
          radicand * field.power(base.modulo(l), n / f.exponent.den() * f.exponent.num()) % l;
    }
    return field.power(radicand, (l - 1) / std::gcd<ulong>(n, l - 1)) == 1;
  });
}

residue_map::residue_map(const tower& atoms, const prime_field& field, std::int64_t index,
                         embedding_choice choice)
    : atoms_(atoms), field_(field), index_(index), choice_(choice) {
  const ulong units = field.size() - 1;
  ulong rest = index;
  for (ulong g = std::gcd(rest, units); g != 1; g = std::gcd(rest, units)) {
    degree_ *= g;
    rest /= g;
  }
  period_ = checked_product(static_cast<std::int64_t>(units), static_cast<std::int64_t>(degree_));
  rest_inverse_ = rest == 1 ? 1 : n_invmod(rest % period_, period_);
}

ulong residue_map::times(ulong a, ulong b) const {
  if ((a | b) >> 32 == 0) return a * b % period_;
  return static_cast<ulong>(__uint128_t{a} * b % period_);
}

/// Whether sqrt(p) must change sign to equal the Gauss sum of the roots of unity as mapped.
ulong residue_map::gauss_twist(ulong p, ulong log_p) const {
  const ulong l = field_.size();
  const ulong order = p == 2 ? 8 : p;
  atoms_.limit().charge(static_cast<work>(order) * (50 + field_.log_work()));
  // A Gauss sum over squares is sqrt(p), I*sqrt(p) or 2*(1+I)*sqrt(2).
  ulong sum = 0;
  for (ulong k = 0; k < order; ++k) sum = (sum + field_.exp((l - 1) / order * (k * k % order))) % l;
  const ulong i = field_.exp((l - 1) / 4);
  const ulong phase = p == 2 ? 2 * (1 + i) % l : p % 4 == 3 ? i : 1;
  return sum == phase * field_.exp(log_p / 2) % l ? 0 : 1;
}

std::optional<ulong> residue_map::atom_log(atom_id id) {
  if (const auto known = logs_.find(id); known != logs_.end()) return known->second;
  atoms_.limit().charge(field_.log_work());
  const std::optional<ulong> log = chosen_log(id);
  return logs_[id] = log;
}

std::optional<ulong> residue_map::chosen_log(atom_id id) {
  const atom& a = atoms_[id];
  const ulong l = field_.size();
  const std::uint64_t untwisted = mix(l * 0x10001 + (std::uint64_t{id} << 32));
  if (a.is_variable()) return untwisted % (l - 1);
  ulong twist = (a.depth == choice_.twisted ? mix(untwisted + choice_.seed) : untwisted) % degree_;
  std::optional<ulong> log;
  if (a.is<integer_atom>()) {
    const ulong residue = a.base().modulo(l);
    if (residue == 0) return std::nullopt;
    log = field_.log(residue);
    if (choice_.unity > 2 && id == tower::unity) twist = 0;
    if (const auto p = a.base().small();
        choice_.unity > 2 && id != tower::unity && p && choice_.unity % (*p == 2 ? 4 : *p) == 0) {
      twist = gauss_twist(*p, *log);
    }
  } else if (a.depth > 1 && a.depth <= choice_.horizon) {
    log = times(untwisted % (l - 1), degree_) % (l - 1);
  } else {
    log = rational_log(a.radicand);
  }
  if (!log) return std::nullopt;
  return *log + (l - 1) * twist;
}

std::optional<ulong> residue_map::log(const monomial& m) {
  ulong total = 0;
  for (const atom_power& f : m) {
    const auto k = atom_log(f.atom);
    if (!k) return std::nullopt;
    total += times(*k, checked_product(f.exponent.num(), index_ / f.exponent.den()));
    if (total >= period_) total -= period_;
  }
  return rest_inverse_ == 1 ? total : times(total, rest_inverse_);
}

/// The logarithm of value / denominator^power.
std::optional<ulong> residue_map::log_of_value(ulong value, const element& x, ulong power) const {
  const ulong l = field_.size();
  if (value != 0 && x.denominator().is_one()) return field_.log(value);
  const ulong denominator = x.denominator().modulo(l);
  if (value == 0 || denominator == 0) return std::nullopt;
  return (field_.log(value) + (l - 1 - field_.log(denominator)) * (power % (l - 1))) % (l - 1);
}

work residue_map::term_work(const term& t) const {
  return 40 * static_cast<work>(t.powers.size() + 1) + field_.log_work() + t.coefficient.words();
}

std::optional<ulong> residue_map::log(const element& x) {
  const ulong l = field_.size();
  std::optional<ulong> offset;
  ulong value = 0;
  for (const term& t : x.terms()) {
    atoms_.limit().charge(term_work(t));
    const auto k = log(t.powers);
    if (!k || (offset && *offset != *k % degree_)) return std::nullopt;
    offset = *k % degree_;
    value = (value + t.coefficient.modulo(l) * field_.exp(*k / degree_)) % l;
  }
  const auto rational = log_of_value(value, x, 1);
  if (!rational || !offset) return std::nullopt;
  return *rational * degree_ + *offset;
}

std::optional<ulong> residue_map::rational_log(const element& x) {
  const auto k = log(x);
  if (!k || *k % degree_ != 0) return std::nullopt;
  return *k / degree_;
}

std::optional<ulong> residue_map::norm_log(const element& x) {
  const ulong l = field_.size();
  std::vector<ulong> logs;
  ulong stride = degree_;
  for (const term& t : x.terms()) {
    atoms_.limit().charge(term_work(t));
    const auto k = log(t.powers);
    if (!k) return std::nullopt;
    logs.push_back(*k);
    stride = std::gcd(stride, (*k + degree_ - logs[0] % degree_) % degree_);
  }
  const ulong n = degree_ / stride;
  atoms_.limit().charge(500 + 10 * static_cast<work>(n) * static_cast<work>(n));
  std::vector<ulong> image(n);
  for (std::size_t i = 0; i < logs.size(); ++i) {
    ulong& entry = image[logs[i] % degree_ / stride];
    entry = (entry + x.terms()[i].coefficient.modulo(l) * field_.exp(logs[i] / degree_)) % l;
  }
  return log_of_value(n == 1 ? image[0] : field_.norm(image), x, n);
}

}  // namespace surd
