// Balls in a Cayley graph.
#pragma once

#include <functional>
#include <vector>

#include "core/budget.h"
#include "core/interner.h"
#include "fsa/automaton.h"

namespace kbweld {

// The elements that are products of at most `radius` generators, found breadth first.
struct Ball {
  // Throws InputError if there are too many.
  Ball(const std::vector<Word>& generators, std::size_t radius, std::size_t mostElements,
       const std::function<void(Word&)>& toNormalForm, Budget& budget);

  SequenceInterner<Letter> elements;  // The identity comes first.
  std::vector<std::size_t> spheres;   // Their sizes, up to the last that is not empty.
  // A row for each element, with its product by each generator, or kNoState outside the ball.
  Table<State> products;
};

std::vector<Word> lettersAsWords(std::size_t letterCount);

}  // namespace kbweld
