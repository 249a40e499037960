// KBMAG's files for finite state automata, in one or two variables.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// What the file says about the states besides their number.
struct StateLabels {
  enum class Kind : std::uint8_t { kNone, kIntegers, kStrings, kWords, kIntegerLists, kWordLists };
  // One item, or for the kinds of lists any number. Words and integers are held as text.
  using Value = std::vector<std::string>;

  Kind kind = Kind::kNone;
  std::vector<std::string> alphabet;  // Of the words.
  std::vector<Value> values;          // Different, in the order in which the states first use them.
  std::vector<State> ofState;         // An index into `values`, or kNoState. Empty for kNone.

  bool operator==(const StateLabels&) const = default;
};

struct FsaFile {
  std::string name = "fsa";
  // After reading, its states and edges are sorted and none is repeated.
  Nfa automaton;
  std::vector<std::string> letters;  // Their names, or nothing if they have only numbers.
  StateLabels labels;
};

enum class TableFormat : std::uint8_t { kDense, kSparse };

// Flags such as "minimized" are claims, and are not read.
FsaFile readFsa(std::string_view bytes, Budget& budget);
std::string writeFsa(FsaFile file, TableFormat format, Budget& budget);

// A word-difference machine as KBMAG's gpmakefsa reads it from the files .diff1 and .diff2.
FsaFile differenceMachineFile(std::string name, const Dfa& machine,
                              const std::vector<Word>& differences,
                              const std::vector<std::string>& letters, Budget& budget);

// Labels from one value, or none, for each state. Strings that are all words in the letters, as
// wordText writes them, become words. Throws InputError for lists of other strings.
StateLabels labelStates(StateLabels::Kind kind,
                        const std::vector<std::optional<StateLabels::Value>>& values,
                        const std::vector<std::string>& letters, Budget& budget);

// KBMAG numbers the labels from 0 here: pairs lexicographically, with the padding symbol last.
// The number of labels, without the pair of two padding symbols:
std::uint64_t columnCount(Alphabet alphabet);
std::uint64_t columnOf(Label label, Alphabet alphabet);
Label labelOfColumn(std::uint64_t column, Alphabet alphabet);

}  // namespace kbweld
