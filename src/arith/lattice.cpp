// The lattice has a row (c, 2^k * sum(c[i] * x[i])) for each c, so a relation is a short vector.
// The digits of x are fed in a few at a time, each round starting from the basis that the last one
// reduced. Entries stay short, and the search stops at the precision that the relation needs.
#include "arith/lattice.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>

#include <algorithm>

#include "arith/owned.h"
#include "arith/reduction.h"

namespace surd {
namespace {

using matrix = owned<fmpz_mat_struct, fmpz_mat_init, fmpz_mat_clear>;

/// Digits beyond those in the lattice, which a candidate must also get right.
constexpr slong guard_bits = 40;
/// A reduced basis with this many new digits is within reach of doubles.
constexpr slong short_step = 30;
/// From this many digits on, one step of FLINT's is faster than many short ones.
constexpr slong long_step = 240;

fmpz* entry(matrix& m, slong row, slong column) {
  return fmpz_mat_entry(static_cast<fmpz_mat_struct*>(m), row, column);
}

/// The numbers over the largest of them, in fixed point: the real parts, then any imaginary parts.
struct digits {
  std::vector<integer_vector> columns;
  slong bits = 0;
};

slong largest_exponent(const std::vector<ball>& numbers, slong largest) {
  for (const ball& z : numbers) {
    largest = std::max({largest, arf_abs_bound_lt_2exp_si(arb_midref(acb_realref(z.raw()))),
                        arf_abs_bound_lt_2exp_si(arb_midref(acb_imagref(z.raw())))});
  }
  // Arb clamps an exponent that does not fit a word, and aborts on rounding such a number.
  if (largest >= ARF_PREC_EXACT / 2) exponent_too_large();
  return largest;
}

digits fixed_point(const number_source& source, slong least_exponent, slong bits, budget& limit) {
  for (slong precision = bits + 64;; precision *= 2) {
    limit.charge(ball_work(precision));
    std::vector<ball> numbers = source(precision);
    digits result{{}, bits};
    result.columns.resize(std::ranges::all_of(numbers, &ball::is_real) ? 1 : 2);
    bool accurate =
        std::ranges::all_of(numbers, [](const ball& z) { return acb_is_finite(z.raw()); });
    const slong shift = accurate ? bits - largest_exponent(numbers, least_exponent) : 0;
    for (ball& z : numbers) {
      acb_mul_2exp_si(z.raw(), z.raw(), shift);
      for (std::size_t j = 0; accurate && j < result.columns.size(); ++j) {
        const arb_srcptr part = j == 0 ? acb_realref(z.raw()) : acb_imagref(z.raw());
        accurate = mag_cmp_2exp_si(arb_radref(part), 0) <= 0;
        arf_get_fmpz(result.columns[j].emplace_back().raw(), arb_midref(part), ARF_RND_NEAR);
      }
    }
    if (accurate) return result;
  }
}

/// sum(c[i] * x[i]) for the c in a row, to `bits` binary places.
integer residual(matrix& basis, slong row, const digits& x, std::size_t column, slong bits) {
  integer sum;
  for (slong i = 0; i < basis->r; ++i) {
    fmpz_addmul(sum.raw(), entry(basis, row, i), x.columns[column][i].raw());
  }
  fmpz_tdiv_q_2exp(sum.raw(), sum.raw(), x.bits - bits);
  return sum;
}

/// The row's coefficients, if its residual is no more than the rounding of x explains.
std::optional<integer_vector> candidate(matrix& basis, slong row, const digits& x) {
  integer_vector c;
  integer noise = 1;
  for (slong i = 0; i < basis->r; ++i) {
    c.push_back(integer::copy_of(entry(basis, row, i)));
    noise += abs(c.back()) * 2;
  }
  for (std::size_t j = 0; j < x.columns.size(); ++j) {
    if (abs(residual(basis, row, x, j, x.bits)) > noise) return std::nullopt;
  }
  return c;
}

work short_step_work(double n, double new_bits, double entry_bits) {
  return 6000 + n * n * (new_bits * (5 + n / 16) + n * entry_bits / 6);
}

work long_step_work(double n, double new_bits, double entry_bits) {
  return 3000 + new_bits * n * n * (20 + n * (1 + n / 40)) * (1 + entry_bits / 400);
}

slong checked_dimension(const digits& x) {
  const auto n = static_cast<double>(x.columns[0].size());
  budget::require_memory(64 * n * n);
  return static_cast<slong>(n);
}

class relation_lattice {
 public:
  /// The numbers are measured against the largest of them, or 2^least_exponent if that is larger.
  relation_lattice(const number_source& source, slong least_exponent, budget& limit)
      : source_(source),
        least_exponent_(least_exponent),
        limit_(limit),
        x_(fixed_point(source, least_exponent, 128, limit)),
        n_(checked_dimension(x_)),
        basis_(n_, n_ + 2) {
    for (slong i = 0; i < n_; ++i) fmpz_one(entry(basis_, i, i));
    fmpz_lll_context_init(parameters_, 0.75, 0.51, Z_BASIS, APPROX);
  }

  slong dimension() const { return n_; }
  slong parts() const { return static_cast<slong>(x_.columns.size()); }
  slong bits() const { return bits_; }
  std::optional<integer_vector> relation(slong row) { return candidate(basis_, row, x_); }
  slong length(slong row) { return std::abs(_fmpz_vec_max_bits(entry(basis_, row, 0), n_)); }

  /// Feeds in more digits, up to `wanted` bits if they are many, and reduces the basis.
  void refine(slong wanted = 0) {
    slong step = std::max(wanted - bits_, bits_ / (2 * n_));
    if (step < long_step) step = short_step;
    bits_ += step;
    if (x_.bits < bits_ + guard_bits) {
      x_ = fixed_point(source_, least_exponent_, 2 * bits_ + guard_bits, limit_);
    }
    const auto n = static_cast<double>(n_);
    const auto new_bits = static_cast<double>(step * parts());
    const auto entry_bits = static_cast<double>(step) + static_cast<double>(bits_) / n;
    limit_.charge(short_step_work(n, new_bits, entry_bits));
    for (slong row = 0; row < n_; ++row) {
      for (slong j = 0; j < parts(); ++j) {
        fmpz_set(entry(basis_, row, n_ + j), residual(basis_, row, x_, j, bits_).raw());
      }
    }
    if (step == short_step && reduce_in_doubles()) return;
    // A short step fails where rows differ widely in length, which slows FLINT down too.
    limit_.charge(long_step_work(n, new_bits, entry_bits) * (step == short_step ? 5 : 1));
    // Doubles may fail to finish the reduction. The rows are still a basis, so go on from there.
    if (fmpz_lll_d(basis_, nullptr, parameters_) < 0) {
      // Longer floats are several times slower.
      limit_.charge(10 * long_step_work(n, new_bits, entry_bits));
      fmpz_lll_wrapper(basis_, nullptr, parameters_);
    }
  }

 private:
  bool reduce_in_doubles() {
    const auto n = static_cast<std::size_t>(n_);
    // Squares must not overflow.
    const slong dropped = std::max<slong>(0, std::abs(fmpz_mat_max_bits(basis_)) - 400);
    integer leading;
    double_matrix rows{n, n + 2};
    for (slong i = 0; i < n_; ++i) {
      for (slong j = 0; j < n_ + 2; ++j) {
        fmpz_tdiv_q_2exp(leading.raw(), entry(basis_, i, j), dropped);
        rows[i][j] = fmpz_get_d(leading.raw());
      }
    }
    auto found = reducing_transformation(std::move(rows));
    if (!found) return false;
    matrix transformation(n_, n_);
    for (slong i = 0; i < n_; ++i) {
      for (slong j = 0; j < n_; ++j) {
        fmpz_set_si(entry(transformation, i, j), static_cast<slong>((*found)[i][j]));
      }
    }
    matrix product(n_, n_ + 2);
    fmpz_mat_mul(product, transformation, basis_);
    fmpz_mat_swap(basis_, product);
    return true;
  }

  const number_source& source_;
  slong least_exponent_;
  budget& limit_;
  digits x_;
  slong n_;
  matrix basis_;
  fmpz_lll_t parameters_;
  slong bits_ = 0;
};

}  // namespace

bool find_relation(const relation_search& search, budget& limit) {
  relation_lattice lattice(search.numbers, -ARF_PREC_EXACT / 4, limit);
  const slong n = lattice.dimension();
  const slong last = (search.most_bits + 8 + n / 8) * (n + 1);
  const slong first = n <= 8 ? (search.expected_bits + 2) * n / lattice.parts() : 0;
  while (lattice.bits() < last) {
    lattice.refine(first);
    for (slong row = 0; row < n; ++row) {
      const auto c = lattice.relation(row);
      if (!c) break;
      if (search.accept(*c)) return true;
    }
  }
  return false;
}

std::vector<integer_vector> short_relations(const number_source& numbers, slong most_bits,
                                            budget& limit) {
  relation_lattice lattice(numbers, 0, limit);
  const slong n = lattice.dimension();
  for (;;) {
    lattice.refine();
    std::vector<integer_vector> found;
    bool settled = true;
    // A row that is no relation grows with the digits, and a short relation would displace it.
    // The margins grow with the dimension, as the gap between LLL's rows and the shortest does.
    for (slong row = 0; row < n && settled; ++row) {
      if (auto c = lattice.relation(row)) {
        found.push_back(std::move(*c));
      } else {
        settled = lattice.length(row) > most_bits + n / 16 ||
                  lattice.bits() > (most_bits + 8 + n / 8) * (n + 8);
      }
    }
    if (settled) return found;
  }
}

std::vector<integer_vector> dependencies(const std::vector<integer_vector>& vectors,
                                         budget& limit) {
  const auto n = static_cast<slong>(vectors.size());
  const auto length = static_cast<slong>(vectors[0].size());
  slong bits = 0;
  for (const integer_vector& v : vectors) {
    for (const integer& c : v) bits = std::max(bits, c.bits());
  }
  const auto size = static_cast<double>(n);
  const double words = 1 + size * static_cast<double>(bits) / 256;
  budget::require_memory(8 * words * size * static_cast<double>(length));
  limit.charge(size * size * static_cast<double>(length) * multiplication_work(words, words));
  matrix system(length, n);
  for (slong i = 0; i < n; ++i) {
    for (slong j = 0; j < length; ++j) fmpz_set(entry(system, j, i), vectors[i][j].raw());
  }
  matrix kernel(n, n);
  std::vector<integer_vector> basis(fmpz_mat_nullspace(kernel, system));
  for (std::size_t k = 0; k < basis.size(); ++k) {
    for (slong i = 0; i < n; ++i) {
      basis[k].push_back(integer::copy_of(entry(kernel, i, static_cast<slong>(k))));
    }
  }
  return basis;
}

}  // namespace surd
