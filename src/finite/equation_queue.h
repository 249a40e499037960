// Equations that wait to become rules.
#pragma once

#include <cstring>
#include <map>

#include "core/table.h"
#include "core/word.h"

namespace kbweld {

// An equation waits its turn by the length of its longer side. Those that are given from outside
// have the lower ranks 0 and 1.
inline constexpr std::size_t kGivenRank = 1;
inline std::size_t rankOf(WordView left, WordView right) {
  return std::max({left.size(), right.size(), kGivenRank + 1});
}

// Equations with ranks, in one flat table.
class EquationStack {
 public:
  struct Entry {
    WordView left;
    WordView right;
    std::size_t rank;
  };

  [[nodiscard]] bool empty() const { return letters_.empty(); }
  [[nodiscard]] Entry top() const { return endingAt(letters_.size()); }
  void pop() { letters_.resize(startOf(top())); }
  void clear() { letters_.clear(); }
  // The words must not lie in this stack.
  void push(const Entry& entry) {
    const Footer footer{static_cast<std::uint32_t>(entry.left.size()),
                        static_cast<std::uint32_t>(entry.right.size()),
                        static_cast<std::uint32_t>(entry.rank)};
    letters_.makeRoom(entry.left.size() + entry.right.size() + kFooterLetters);
    letters_.append(entry.left);
    letters_.append(entry.right);
    letters_.resize(letters_.size() + kFooterLetters);
    std::memcpy(letters_.end() - kFooterLetters, &footer, sizeof footer);
  }
  template <class Visit>
  void forEach(const Visit& visit) const {
    for (std::size_t end = letters_.size(); end > 0;) {
      const Entry entry = endingAt(end);
      visit(entry.left, entry.right);
      end = startOf(entry);
    }
  }

 private:
  struct Footer {
    std::uint32_t leftLength;
    std::uint32_t rightLength;
    std::uint32_t rank;
  };
  static constexpr std::size_t kFooterLetters = sizeof(Footer) / sizeof(Letter);

  [[nodiscard]] Entry endingAt(std::size_t end) const {
    const Letter* const at = letters_.data() + end - kFooterLetters;
    Footer footer{};
    std::memcpy(&footer, at, sizeof footer);
    const Letter* const middle = at - footer.rightLength;
    return {{middle - footer.leftLength, middle}, {middle, at}, footer.rank};
  }
  [[nodiscard]] std::size_t startOf(const Entry& entry) const {
    return static_cast<std::size_t>(entry.left.data() - letters_.data());
  }

  Table<Letter> letters_;
};

// Gives out equations of least rank first.
class EquationQueue {
 public:
  using Entry = EquationStack::Entry;

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::size_t size() const { return size_; }
  // The words must not lie in a queued equation of the same rank.
  void push(const Entry& entry) {
    stacks_[entry.rank].push(entry);
    ++size_;
  }
  // The queue must not be empty.
  Entry top() {
    while (stacks_.begin()->second.empty()) stacks_.erase(stacks_.begin());
    return stacks_.begin()->second.top();
  }
  // No equation has a higher rank.
  [[nodiscard]] std::size_t rankBound() const { return empty() ? 0 : stacks_.rbegin()->first; }
  // Removes the latest equation of this rank.
  void pop(std::size_t rank) {
    stacks_.find(rank)->second.pop();
    --size_;
  }
  template <class Visit>
  void forEach(const Visit& visit) const {
    for (const auto& [rank, stack] : stacks_) stack.forEach(visit);
  }

 private:
  std::map<std::size_t, EquationStack> stacks_;
  std::size_t size_ = 0;
};

}  // namespace kbweld
