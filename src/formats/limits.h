// The limits on what the readers accept. Each is far above real use.
#pragma once

#include <cstddef>

namespace kbweld {

inline constexpr std::size_t kMaxFileBytes = std::size_t{1} << 31;
inline constexpr std::size_t kMaxNesting = 1000;
inline constexpr std::size_t kMaxNameLength = 255;

// These two bound what a short text can ask for by powers and ranges: the letters of all its words,
// and the states and arrows of an automaton. A fuzzer needs them small to make progress.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr std::size_t kMaxExpandedLetters = 20'000;
inline constexpr std::size_t kMaxAutomatonEntries = 20'000;
#else
inline constexpr std::size_t kMaxExpandedLetters = 100'000'000;
inline constexpr std::size_t kMaxAutomatonEntries = 200'000'000;
#endif

}  // namespace kbweld
