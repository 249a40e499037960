// The bijection between the accepted strings, in shortlex order, and the numbers 0, 1, 2, ...
#pragma once

#include <optional>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"
#include "fsa/listing.h"
#include "fsa/path_counter.h"

namespace kbweld {

// Remembers the counts that it has needed. The automaton must outlive it.
class Ranking {
 public:
  Ranking(const Dfa& dfa, Budget& budget);

  // Nothing if the string is not accepted.
  std::optional<Integer> rank(const LabelString& string, Budget& budget);
  // Nothing if the rank is negative, or there are too few strings.
  std::optional<LabelString> unrank(Integer rank, Budget& budget);

  // The number of accepted strings of one length, and the bijection for these alone.
  Integer count(std::size_t length, Budget& budget);
  std::optional<LabelString> unrank(std::size_t length, Integer rank, Budget& budget);

 private:
  // The column A^length f: for each class of states, the number of strings of this length that it
  // accepts. Valid until the next call.
  const PathCounter::Vector& column(std::size_t length, Budget& budget);
  // Appends an entry to below_, unless all strings have been counted.
  bool countNextLength(Budget& budget);

  const Dfa& dfa_;
  PathCounter counter_;
  Table<State> classOf_;
  std::vector<Integer> below_;  // For each length, the number of shorter strings.
  // The columns take memory quadratic in the length. So they are kept in blocks, and when they are
  // too many, all other blocks are cut back to their first column.
  std::vector<std::vector<PathCounter::Vector>> blocks_;
  std::size_t bytesSinceCut_ = 0;
};

}  // namespace kbweld
