#include "fsa/listing.h"

#include "core/error.h"
#include "fsa/counting.h"

namespace kbweld {

State readLabels(const Dfa& dfa, const LabelString& string, Budget& budget) {
  State state = dfa.read({});
  for (std::size_t at = 0; at < string.size() && state != kNoState; ++at) {
    state = dfa.step(state, string[at]);
    budget.spend(5);
  }
  return state;
}

Lister::Lister(const Dfa& dfa, Budget& budget)
    : dfa_(dfa), components_(dfa, budget), longest_(longestFrom(dfa, components_, budget)) {
  for (const State state : components_.states) {
    isPrefixClosed_ = isPrefixClosed_ && dfa.isAccepting(state);
  }
}

void Lister::prepare(std::size_t length, Budget& budget) {
  Table<std::uint64_t> bits;
  while (!isPrefixClosed_ && !cycleStart_ && sets_.size() <= length) {
    bits.assign(dfa_.size() / 64 + 1, 0);
    const std::size_t next = sets_.size();
    for (const State state : components_.states) {
      const auto arrows = dfa_.arrows(state);
      const auto leadsOn = [&](Arrow arrow) { return acceptsAfter(arrow.target, next - 1); };
      if (next == 0 ? dfa_.isAccepting(state)
                    : std::any_of(arrows.begin(), arrows.end(), leadsOn)) {
        bits[state / 64] |= std::uint64_t{1} << (state % 64);
      }
      budget.spend(5 + 3 * arrows.size());
    }
    if (const Interned set = sets_.intern(bits, budget); !set.isNew) cycleStart_ = set.id;
  }
}

bool Lister::acceptsAfter(State state, std::size_t length) const {
  if (isPrefixClosed_) return components_.isUseful(state) && length <= longest_[state];
  if (cycleStart_ && length >= sets_.size()) {
    length = *cycleStart_ + (length - *cycleStart_) % (sets_.size() - *cycleStart_);
  }
  return ((sets_[static_cast<std::uint32_t>(length)][state / 64] >> (state % 64)) & 1) != 0;
}

void Lister::complete(LabelString& string, std::size_t at, State state, Budget& budget) const {
  for (; at < string.size(); ++at) {
    for (const Arrow arrow : dfa_.arrows(state)) {
      budget.spend(5);
      if (!acceptsAfter(arrow.target, string.size() - at - 1)) continue;
      string[at] = arrow.label;
      state = arrow.target;
      break;
    }
  }
}

std::optional<LabelString> Lister::first(std::size_t shortest, std::size_t longest,
                                         Budget& budget) {
  if (components_.states.empty()) return std::nullopt;
  for (std::size_t length = shortest; length <= std::min(longest, longest_[0]); ++length) {
    expectCountable(length);
    prepare(length, budget);
    if (!acceptsAfter(0, length)) continue;
    LabelString string(length);
    complete(string, 0, 0, budget);
    return string;
  }
  return std::nullopt;
}

bool Lister::advance(LabelString& string, std::size_t longest, Budget& budget) {
  path_.assign(1, dfa_.read({}));
  for (std::size_t at = 0; at < string.size() && path_.back() != kNoState; ++at) {
    path_.push(dfa_.step(path_.back(), string[at]));
    budget.spend(5);
  }
  if (!dfa_.isAccepting(path_.back())) throw InputError("expected an accepted word");
  prepare(string.size(), budget);
  for (std::size_t at = string.size(); at-- > 0;) {
    budget.spend(5 + dfa_.arrows(path_[at]).size());
    for (const Arrow arrow : dfa_.arrows(path_[at])) {
      if (arrow.label <= string[at] || !acceptsAfter(arrow.target, string.size() - at - 1)) {
        continue;
      }
      string[at] = arrow.label;
      complete(string, at + 1, arrow.target, budget);
      return true;
    }
  }
  auto longer = first(string.size() + 1, longest, budget);
  if (longer) string = std::move(*longer);
  return longer.has_value();
}

}  // namespace kbweld
