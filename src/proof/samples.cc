#include "proof/samples.h"

namespace kbweld {

void keepSamples(std::vector<Sample>& samples, const std::function<bool(const Sample&)>& isUseful) {
  std::vector<Sample> useful;
  for (const Sample& sample : samples) {
    if (isUseful(sample)) useful.push_back(sample);
  }
  samples = std::move(useful);
}

void extendAtRandom(const Dfa& acceptor, Word& word, std::size_t length, Random& random) {
  for (State state = acceptor.read(word); state != kNoState && word.size() < length;) {
    const auto arrows = acceptor.arrows(state);
    if (arrows.empty()) return;
    const Arrow arrow = arrows[random.below(arrows.size())];
    word.push_back(static_cast<Letter>(arrow.label));
    state = arrow.target;
  }
}

}  // namespace kbweld
