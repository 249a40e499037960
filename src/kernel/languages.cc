// Counting, listing and ranking the words that an automaton accepts.
#include "core/message.h"
#include "fsa/counting.h"
#include "fsa/growth.h"
#include "fsa/growth_rate.h"

#include "kernel/automaton.h"
#include "kernel/boundary.h"
#include "kernel/convert.h"

namespace kbweld::kernel {
namespace {

std::size_t toLength(Obj value) {
  if (!IS_NONNEG_INTOBJ(value) || toBound(value) > kMaxCountedLength) {
    throwExpected(message("a length from 0 to ", kMaxCountedLength), value);
  }
  return toBound(value);
}

Obj gapIntegers(const std::vector<Integer>& numbers, Budget& budget) {
  std::size_t limbs = 0;
  for (const Integer& number : numbers) limbs += 1 + number.limbs().size();
  budget.expectBytes(limbs * sizeof(Integer::Limb));
  return toGap(numbers);
}

Obj size(Obj handle) {
  Budget budget = makeBudget();
  const auto count = languageSize(unwrap<Automaton>(handle).dfa(budget), budget);
  return count ? toGap(*count) : gapGlobal("infinity");
}
KBWELD_EXPORT(LanguageSize, size);

Obj spheres(Obj handle, Obj radius, Obj options) {
  Budget budget = makeBudget(options);
  const Dfa& dfa = unwrap<Automaton>(handle).dfa(budget);
  return gapIntegers(sphereSizes(dfa, toLength(radius), budget), budget);
}
KBWELD_EXPORT(LanguageSpheres, spheres);

Obj series(Obj handle, Obj options) {
  Budget budget = makeBudget(options);
  const auto [numerator, denominator] = growthSeries(unwrap<Automaton>(handle).dfa(budget), budget);
  return gapList({gapIntegers(numerator, budget), gapIntegers(denominator, budget)});
}
KBWELD_EXPORT(LanguageSeries, series);

// The two ends, each as a numerator and a denominator.
Obj rate(Obj handle, Obj precision, Obj options) {
  Budget budget = makeBudget(options);
  const Dfa& dfa = unwrap<Automaton>(handle).dfa(budget);
  const auto [lower, upper] = growthRate(dfa, toNatural(precision), budget);
  return gapIntegers({lower.numerator, lower.denominator, upper.numerator, upper.denominator},
                     budget);
}
KBWELD_EXPORT(LanguageRate, rate);

// The next few words after `previous`, or from the length `shortest` on if that is fail. The list
// is empty only if there are no more up to the length `longest`.
Obj nextWords(Obj handle, Obj previous, Obj shortest, Obj longest) {
  constexpr std::size_t kLabelsInBatch = 2000;
  Budget budget = makeBudget();
  auto& automaton = unwrap<Automaton>(handle);
  Lister& lister = automaton.lister(budget);
  const std::size_t most = toBound(longest);
  std::optional<LabelString> word;
  if (previous == Fail) {
    word = lister.first(toLength(shortest), most, budget);
  } else {
    word = toLabelString(previous, automaton.alphabet());
    if (!lister.advance(*word, most, budget)) word.reset();
  }
  std::vector<LabelString> batch;
  for (std::size_t labels = 0; word;) {
    batch.push_back(*word);
    labels += 1 + word->size();
    if (labels >= kLabelsInBatch || !lister.advance(*word, most, budget)) break;
  }
  return gapList(batch, [&](const LabelString& string) {
    return gapLabelString(string, automaton.alphabet());
  });
}
KBWELD_EXPORT(NextWords, nextWords);

Obj countOfLength(Obj handle, Obj length) {
  Budget budget = makeBudget();
  return toGap(unwrap<Automaton>(handle).ranking(budget).count(toLength(length), budget));
}
KBWELD_EXPORT(CountOfLength, countOfLength);

// Ranks start at 0.
Obj rankOfWord(Obj handle, Obj labels) {
  Budget budget = makeBudget();
  auto& automaton = unwrap<Automaton>(handle);
  const LabelString string = toLabelString(labels, automaton.alphabet());
  const auto rank = automaton.ranking(budget).rank(string, budget);
  return rank ? toGap(*rank) : Fail;
}
KBWELD_EXPORT(RankOfWord, rankOfWord);

// Among the words of one length, or among all if `length` is fail.
Obj wordOfRank(Obj handle, Obj length, Obj rank) {
  Budget budget = makeBudget();
  auto& automaton = unwrap<Automaton>(handle);
  Ranking& ranking = automaton.ranking(budget);
  const auto string = length == Fail ? ranking.unrank(toNatural(rank), budget)
                                     : ranking.unrank(toLength(length), toNatural(rank), budget);
  return string ? gapLabelString(*string, automaton.alphabet()) : Fail;
}
KBWELD_EXPORT(WordOfRank, wordOfRank);

}  // namespace
}  // namespace kbweld::kernel
