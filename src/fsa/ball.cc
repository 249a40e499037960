#include "fsa/ball.h"

#include <string>

#include "core/error.h"
#include "core/message.h"

namespace kbweld {

Ball::Ball(const std::vector<Word>& generators, std::size_t radius, std::size_t mostElements,
           const std::function<void(Word&)>& toNormalForm, Budget& budget) {
  Word word;
  elements.intern(word, budget);
  for (State next = 0; next < elements.size();) {
    const State end = elements.size();
    const bool isLast = spheres.size() == radius;
    spheres.push_back(end - next);
    for (; next < end; ++next) {
      for (const Word& generator : generators) {
        word.assign(elements[next].begin(), elements[next].end());
        append(word, generator);
        toNormalForm(word);
        products.push(isLast ? elements.find(word) : elements.intern(word, budget).id);
        budget.spend(50 + word.size());
      }
      if (elements.size() > mostElements) {
        throw InputError(message("expected a ball of at most ", mostElements,
                                 " elements, found more at radius ", spheres.size()));
      }
    }
  }
}

std::vector<Word> lettersAsWords(std::size_t letterCount) {
  std::vector<Word> words(letterCount);
  for (std::size_t x = 0; x < letterCount; ++x) words[x].push_back(static_cast<Letter>(x));
  return words;
}

}  // namespace kbweld
