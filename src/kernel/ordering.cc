#include "kernel/ordering.h"

#include "kernel/boundary.h"
#include "kernel/convert.h"
#include "kernel/words.h"

namespace kbweld::kernel {

namespace {

std::vector<std::uint32_t> toNumbers(Obj list) {
  if (list == nullptr) return {};
  return toVector(
      list, [](Obj entry) { return static_cast<std::uint32_t>(toInteger(entry, 0, INT32_MAX)); });
}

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
    const auto kind = Ordering::kindNamed(toString(name));
    if (!kind) throwExpected("the name of an ordering", name);
    ordering.kind = *kind;
  }
  ordering.weights = toNumbers(component(record, "weights"));
  ordering.levels = toNumbers(component(record, "levels"));
  return ordering;
}

Obj gapOrdering(const Ordering& ordering) {
  const Obj name = toGap(ordering.name());
  if (ordering.kind == Ordering::Kind::kWtlex) {
    return gapRecord({{"ordering", name}, {"weights", toGap(ordering.weights)}});
  }
  if (ordering.kind == Ordering::Kind::kWreathprod) {
    return gapRecord({{"ordering", name}, {"levels", toGap(ordering.levels)}});
  }
  return gapRecord({{"ordering", name}});
}

}  // namespace kbweld::kernel
