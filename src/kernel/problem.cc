// Presentations and orderings to and from GAP, and the making of a system.
#include <algorithm>
#include <array>
#include <set>

#include "core/error.h"
#include "kernel/boundary.h"
#include "kernel/convert.h"
#include "kernel/system.h"
#include "kernel/words.h"

namespace kbweld::kernel {
namespace {

// In the order of Ordering::Kind.
constexpr std::array<std::string_view, 5> kOrderingNames = {"shortlex", "wtlex", "recursive",
                                                            "rt_recursive", "wreathprod"};

std::vector<std::uint32_t> toNumbers(Obj list) {
  if (list == nullptr) return {};
  return toVector(
      list, [](Obj entry) { return static_cast<std::uint32_t>(toInteger(entry, 0, INT32_MAX)); });
}

// From a record with `spelling`, `relations` and `inverse`, in which 0 stands for no letter.
Presentation toPresentation(Obj record) {
  const Spelling spelling(requiredComponent(record, "spelling"));
  const Obj inverse = requiredComponent(record, "inverse");
  Presentation presentation;
  presentation.inverse.resize(listLength(inverse), kNoLetter);
  presentation.validate();
  presentation.inverse = toVector(inverse, [](Obj entry) {
    const std::int64_t number = toInteger(entry, 0, kMaxLetters);
    return number == 0 ? kNoLetter : static_cast<Letter>(number - 1);
  });
  presentation.relations = toVector(requiredComponent(record, "relations"),
                                    [&](Obj pair) { return spelling.readEquation(pair); });
  presentation.validate();
  // The square of a letter that is its own inverse need not be listed.
  std::erase_if(presentation.relations, [&](const Equation& relation) {
    return relation.right.empty() && relation.left.size() == 2 &&
           presentation.inverse[relation.left[0]] == relation.left[1];
  });
  return presentation;
}

// Returns the handle, or the reason why a limit stopped the proof that the letters generate.
Obj newSystem(Obj record, Obj options) {
  Problem problem;
  problem.source = toPresentation(record);
  if (const Obj letters = component(record, "letters")) {
    const Spelling spelling(requiredComponent(record, "spelling"));
    problem.letters = toVector(letters, [&](Obj word) { return spelling.read(word); });
    for (const Word& word : *problem.letters) problem.source.validate(word);
  }
  problem.ordering = toOrdering(record);
  problem.mayChooseLetters = toBool(requiredComponent(record, "mayChooseLetters"));
  problem.seed = toBound(requiredComponent(record, "seed"));
  Budget budget = makeBudget(options);
  std::shared_ptr<System> system;
  const auto limit =
      limitThatStops([&] { system = std::make_shared<System>(std::move(problem), budget); });
  return limit ? toGap(*limit) : wrap(std::move(system));
}
KBWELD_EXPORT(NewHandle, newSystem);

Obj sourceInverses(Obj handle) {
  return gapList(unwrap<System>(handle).problem().source.inverse,
                 [](Letter letter) { return toGap(letter == kNoLetter ? 0 : letter + 1); });
}
KBWELD_EXPORT(SourceInverses, sourceInverses);

Obj sourceRelations(Obj handle, Obj spelling) {
  return gapList(unwrap<System>(handle).problem().source.relations,
                 [&](const Equation& relation) { return Spelling(spelling).write(relation); });
}
KBWELD_EXPORT(SourceRelations, sourceRelations);

// What a presentation says, whatever the order of its relations and of their sides.
std::set<std::pair<Word, Word>> contentOf(const Presentation& presentation) {
  std::set<std::pair<Word, Word>> content;
  if (presentation.isGroup()) {
    for (const Word& relator : presentation.relators()) {
      content.emplace(std::min(relator, presentation.inverseOf(relator)), Word());
    }
    return content;
  }
  for (const auto& [left, right] : presentation.relations) content.insert(std::minmax(left, right));
  for (std::size_t x = 0; x < presentation.letterCount(); ++x) {
    const Letter y = presentation.inverse[x];
    if (y != kNoLetter) content.emplace(Word(), Word{static_cast<Letter>(x), y});
  }
  return content;
}

Obj hasSource(Obj handle, Obj record) {
  Presentation own = unwrap<System>(handle).problem().source;
  const Presentation other = toPresentation(record);
  if (own.letterCount() != other.letterCount()) return False;
  if (other.isGroup() && own.inverse != other.inverse) return False;
  if (own.isGroup() && !other.isGroup()) {
    // GAP knows the source as a monoid, in which the inverses are relations like any other.
    for (std::size_t x = 0; x < own.letterCount(); ++x) {
      own.relations.push_back({{static_cast<Letter>(x), own.inverse[x]}, {}});
    }
    own.inverse.assign(own.letterCount(), kNoLetter);
  }
  return toGap(contentOf(own) == contentOf(other));
}
KBWELD_EXPORT(HasSource, hasSource);

Obj isLess(Obj record, Obj letterCount, Obj left, Obj right) {
  const Ordering ordering = toOrdering(record);
  const std::size_t count = toInteger(letterCount, 0, kMaxLetters);
  ordering.validate(count);
  return toGap(ordering.less(toLetters(left, count), toLetters(right, count)));
}
KBWELD_EXPORT(IsLess, isLess);

}  // namespace

Ordering toOrdering(Obj record) {
  Ordering ordering;
  if (const Obj name = component(record, "ordering")) {
    const auto* found = std::find(kOrderingNames.begin(), kOrderingNames.end(), toString(name));
    if (found == kOrderingNames.end()) throwExpected("the name of an ordering", name);
    ordering.kind = static_cast<Ordering::Kind>(found - kOrderingNames.begin());
  }
  ordering.weights = toNumbers(component(record, "weights"));
  ordering.levels = toNumbers(component(record, "levels"));
  return ordering;
}

Obj gapOrdering(const Ordering& ordering) {
  const Obj name = toGap(kOrderingNames[static_cast<std::size_t>(ordering.kind)]);
  if (ordering.kind == Ordering::Kind::kWtlex) {
    return gapRecord({{"ordering", name}, {"weights", toGap(ordering.weights)}});
  }
  if (ordering.kind == Ordering::Kind::kWreathprod) {
    return gapRecord({{"ordering", name}, {"levels", toGap(ordering.levels)}});
  }
  return gapRecord({{"ordering", name}});
}

}  // namespace kbweld::kernel
