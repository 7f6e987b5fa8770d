// Row reduction that takes the shortest proved pivot of the first column that has one.
#include "solve/elimination.h"

#include <numeric>
#include <span>
#include <string>

namespace surd {

std::vector<std::size_t> elimination::to_echelon_form(std::vector<row>& rows, bool augmented) {
  std::vector<std::size_t> pivots;
  std::vector<std::size_t> pending(rows.empty() ? 0 : rows[0].size());
  std::iota(pending.begin(), pending.end(), 0);
  while (pivots.size() < rows.size()) {
    const std::size_t top = pivots.size();
    const auto chosen = next_pivot(rows, top, pending, augmented);
    if (!chosen) break;
    const auto [place, column] = *chosen;
    std::swap(rows[top], rows[place]);
    pivots.push_back(column);
    if (!augmented && pivots.size() == rows.size()) break;
    const quotient scale = reduced_(inverse(atoms_, rows[top][column]));
    for (quotient& entry : rows[top]) entry = reduced_(multiply(atoms_, entry, scale));
    for (std::size_t i = augmented ? 0 : top + 1; i < rows.size(); ++i) {
      if (i != top) subtract(rows[i], rows[top], column);
    }
  }
  return pivots;
}

/// The row and column of a pivot. A column that cannot be decided stays pending, as the first does
/// in [abs(a)-a, 1], and no system is called inconsistent while one is.
std::optional<std::pair<std::size_t, std::size_t>> elimination::next_pivot(
    std::vector<row>& rows, std::size_t top, std::vector<std::size_t>& pending, bool augmented) {
  for (auto column = pending.begin(); column != pending.end();) {
    if (augmented && *column + 1 == rows[0].size() && column != pending.begin()) break;
    const std::size_t j = *column;
    const auto place = find_pivot(rows, top, j);
    const auto is_zero = [&](const row& r) { return r[j].num.is_zero(); };
    const bool settled = place || std::ranges::all_of(std::span(rows).subspan(top), is_zero);
    column = settled ? pending.erase(column) : std::next(column);
    if (place) return std::pair(*place, j);
  }
  if (pending.empty()) return std::nullopt;
  throw undecided_pivot("cannot decide whether the pivot in column " +
                        std::to_string(pending[0] + 1) +
                        " is zero; assumptions on its symbols may settle it");
}

/// The shortest entry that is proved nonzero. Entries proved zero are made so.
std::optional<std::size_t> elimination::find_pivot(std::vector<row>& rows, std::size_t top,
                                                   std::size_t column) {
  std::vector<std::size_t> candidates(rows.size() - top);
  std::iota(candidates.begin(), candidates.end(), top);
  std::ranges::stable_sort(candidates, {}, [&](std::size_t i) {
    return rows[i][column].num.size() + rows[i][column].den.size();
  });
  for (const std::size_t i : candidates) {
    const std::optional<bool> zero = is_zero_(rows[i][column]);
    if (zero == false) return i;
    if (zero == true) rows[i][column] = {};
  }
  return std::nullopt;
}

void elimination::subtract(row& target, const row& pivot_row, std::size_t column) {
  const quotient factor = -std::exchange(target[column], {});
  for (std::size_t j = 0; j < target.size() && !factor.num.is_zero(); ++j) {
    if (j == column || pivot_row[j].num.is_zero()) continue;
    target[j] = reduced_(add(atoms_, {target[j], multiply(atoms_, factor, pivot_row[j])}));
  }
}

}  // namespace surd
