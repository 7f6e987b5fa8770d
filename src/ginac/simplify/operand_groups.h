// Picking out the operands of a sum or product that can interact. Only those are combined, so that
// the others keep their spelling and unrelated radicals never meet in one field.
#pragma once

#include <algorithm>
#include <map>
#include <unordered_map>
#include <vector>

#include "field/cyclotomic.h"
#include "field/quotient.h"
#include "ginac/graph/node_index.h"

namespace surd {

/// Whether x can be related to a value with which it shares no atom.
inline bool is_nested(const tower& atoms, const quotient& x) {
  return depth(atoms, x) > 1 || unity_index(x.num) > 2;
}

/// Disjoint sets of operands, joined by the keys that they share.
class partition {
 public:
  void link(std::size_t member, monomial key) {
    while (parent_.size() <= member) parent_.push_back(parent_.size());
    const std::size_t other = owners_.try_emplace(std::move(key), member).first->second;
    parent_[find(member)] = find(other);
  }

  /// The sets with more than one member.
  std::vector<std::vector<node_id>> classes(const std::vector<node_id>& members) {
    std::map<std::size_t, std::vector<node_id>> by_root;
    for (std::size_t i = 0; i < parent_.size(); ++i) {
      if (find(i) == i) continue;
      by_root.try_emplace(find(i), 1, members[find(i)]).first->second.push_back(members[i]);
    }
    std::vector<std::vector<node_id>> found;
    for (auto& [root, set] : by_root) found.push_back(std::move(set));
    return found;
  }

 private:
  std::size_t find(std::size_t i) {
    while (parent_[i] != i) i = parent_[i] = parent_[parent_[i]];
    return i;
  }

  std::vector<std::size_t> parent_;
  std::unordered_map<monomial, std::size_t, monomial_hash> owners_;
};

/// The children that are not in `members`.
inline std::vector<node_id> apart_from(const std::vector<node_id>& children,
                                       std::vector<node_id> members) {
  std::ranges::sort(members);
  std::vector<node_id> rest = children;
  std::erase_if(rest, [&](node_id id) { return std::ranges::binary_search(members, id); });
  return rest;
}

template <class Predicate>
std::vector<node_id> those(std::vector<node_id> members, Predicate holds) {
  std::erase_if(members, [&](node_id id) { return !holds(id); });
  return members;
}

}  // namespace surd
