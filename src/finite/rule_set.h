// Rules whose left sides do not contain each other, with their index automaton.
#pragma once

#include <cstdint>
#include <cstring>

#include "core/budget.h"
#include "core/table.h"
#include "core/word.h"
#include "finite/index_automaton.h"

namespace kbweld {

// Counts the rules ever added. Unlike its RuleId, the serial number of a rule never changes.
using Serial = std::uint64_t;

// Rules are numbered in the order of their arrival. One that gives way to a shorter left side is
// retired: it leaves the index, but its sides can be read until the next call of compact.
class RuleSet {
 public:
  // So many letters before any right side may be read, which lets it be copied in whole blocks.
  static constexpr std::size_t kSlack = 16;

  // Copies a right side to just before `end`, and spoils up to kSlack letters before the copy.
  static void copyRight(WordView right, Letter* end) {
    std::size_t copied = 0;
    do {
      copied += kSlack;
      std::memcpy(end - copied, right.data() + right.size() - copied, kSlack * sizeof(Letter));
    } while (copied < right.size());
  }

  // The overlaps of a rule that have been dealt with: those of at most this length, with the rules
  // whose serial numbers are less than `before`.
  struct Progress {
    Serial before = 0;
    std::size_t length = 0;
  };

  explicit RuleSet(std::size_t letterCount) : index_(letterCount), letters_(kSlack) {}

  [[nodiscard]] const IndexAutomaton& index() const { return index_; }
  [[nodiscard]] std::size_t activeCount() const { return activeCount_; }
  [[nodiscard]] RuleId endId() const { return static_cast<RuleId>(sides_.size()); }
  [[nodiscard]] Serial nextSerial() const { return nextSerial_; }
  // The first rule whose serial number is at least this, or endId(). A right guess saves time.
  [[nodiscard]] RuleId firstSince(Serial serial, RuleId guess = 0) const;

  [[nodiscard]] bool isActive(RuleId rule) const { return records_[rule].isActive; }
  [[nodiscard]] Serial serial(RuleId rule) const { return records_[rule].serial; }
  [[nodiscard]] Progress& progress(RuleId rule) { return records_[rule].progress; }
  // Views last until the set changes.
  [[nodiscard]] WordView left(RuleId rule) const {
    const Sides& sides = sides_[rule];
    return {letters_.data() + sides.middle - sides.leftLength, sides.leftLength};
  }
  [[nodiscard]] WordView right(RuleId rule) const {
    return {letters_.data() + sides_[rule].middle, sides_[rule].rightLength};
  }

  // `left` must be irreducible and not empty. If this throws, the rules are as before.
  void add(WordView left, WordView right, Budget& budget);
  void setRight(RuleId rule, WordView right);
  // The retired rules that the owner has not yet taken off this list.
  [[nodiscard]] Table<RuleId>& retired() { return retired_; }
  [[nodiscard]] const Table<RuleId>& retired() const { return retired_; }
  // Renumbers the rules without the retired ones, if that frees enough. Needs retired().empty().
  void compact(Budget& budget);

 private:
  struct Sides {
    std::size_t middle;  // Where in letters_ the left side ends and the right side begins.
    std::uint32_t leftLength;
    std::uint32_t rightLength;
  };
  struct Record {
    Serial serial;
    Progress progress;
    bool isActive;
  };

  IndexAutomaton index_;
  Table<Letter> letters_;
  Table<Sides> sides_;
  Table<Record> records_;
  Table<RuleId> retired_;
  std::size_t activeCount_ = 0;
  std::size_t activeLetters_ = 0;
  Serial nextSerial_ = 0;
};

}  // namespace kbweld
