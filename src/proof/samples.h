// Products of words with factors, which show what differences a multiplier needs.
#pragma once

#include <functional>
#include <vector>

#include "core/random.h"
#include "fsa/automaton.h"

namespace kbweld {

struct Sample {
  Word word;
  Word factor;
};

// Drops the samples that fail the test. If that throws, it drops none.
void keepSamples(std::vector<Sample>& samples, const std::function<bool(const Sample&)>& isUseful);

// Goes on from an accepted word along random arrows, until it has `length` letters or cannot.
void extendAtRandom(const Dfa& acceptor, Word& word, std::size_t length, Random& random);

}  // namespace kbweld
