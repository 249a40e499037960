// Counting the strings that an automaton accepts, exactly.
#pragma once

#include <optional>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"
#include "fsa/integer.h"

namespace kbweld {

inline constexpr std::size_t kMaxCountedLength = 10'000'000;

// Throws InputError if `length` is above kMaxCountedLength.
void expectCountable(std::size_t length);

// Nothing if the language is infinite.
std::optional<Integer> languageSize(const Dfa& dfa, Budget& budget);
// The numbers of accepted strings of lengths 0 to `radius`.
std::vector<Integer> sphereSizes(const Dfa& dfa, std::size_t radius, Budget& budget);

}  // namespace kbweld
