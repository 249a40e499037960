#include "regular/store.h"

namespace kbweld {

Store::Id Store::find(WordView left) const {
  return byLeftSide_.find(hashOf(left), [&](Id id) { return sameWord(this->left(id), left); });
}

Store::Id Store::insert(WordView left, WordView right, List list, Budget& budget) {
  const std::uint32_t hash = hashOf(left);
  const Id known = byLeftSide_.find(hash, [&](Id id) {
    return sameWord(this->left(id), left) && sameWord(this->right(id), right);
  });
  if (known == kNotFound) {
    add({0, static_cast<std::uint32_t>(left.size()), static_cast<std::uint32_t>(right.size()), hash,
         list, false},
        left, right, budget);
    return size() - 1;
  }
  if (rules_[known].list == List::kDelete) rules_[known].list = list;
  return known;
}

void Store::add(Rule rule, WordView left, WordView right, Budget& budget) {
  byLeftSide_.makeRoom(budget);
  rule.begin = letters_.size();
  letters_.append(left);
  letters_.append(right);
  rules_.push(rule);
  byLeftSide_.insert(rule.hash, size() - 1);
  budget.count(40 + left.size());
}

void Store::purge(Budget& budget) {
  Store kept;
  for (Id id = 0; id < size(); ++id) {
    if (list(id) != List::kDelete) kept.add(rules_[id], left(id), right(id), budget);
  }
  *this = std::move(kept);
}

}  // namespace kbweld
