// The one boundary between GAP, whose errors longjmp, and C++, whose errors unwind.
//
// A kernel function takes up to six Obj, returns an Obj (nullptr for no value) and may throw:
//
//   Obj status(Obj system) { return toGap(nameOf(unwrap<System>(system).status())); }
//   KBWELD_EXPORT(Status, status);  // KBWELD_Status in GAP
//
// It must use nothing of GAP that can raise an error, except through callGap. Any allocation in
// GAP may collect the bags that only the C++ heap refers to, so no container may hold an Obj.
//
// After Ctrl-C the function unwinds and GAP enters its break loop. If the user returns from there
// the function is called again, and so resumes.
#pragma once

#include <functional>
#include <initializer_list>
#include <optional>
#include <string>

#include "core/budget.h"

#include "kernel/gap.h"

namespace kbweld::kernel {

// The value of a global variable of GAP.
Obj gapGlobal(const char* name);

// Calls a GAP function. If that ends in an error, the kernel function unwinds before GAP goes on.
Obj callGap(Obj function, std::initializer_list<Obj> arguments);

// The budget for a record that KBWELD_LimitOptions has checked; other components are ignored.
// It notices Ctrl-C and reports to InfoKBWeld.
Budget makeBudget(Obj options);
// The same with the default limits.
Budget makeBudget();

// Runs `job`. If a limit or a failed allocation stops it, returns the reason. Ctrl-C passes on.
std::optional<std::string> limitThatStops(const std::function<void()>& job);

// The same for GAP: true, or the reason as a string.
Obj trueOrLimit(const std::function<void()>& job);

Obj crossBoundary(Obj (*body)(const Obj* arguments), const Obj* arguments);

// Adds a function to those that the module gives to GAP.
struct Export {
  Export(const char* name, const char* cookie, int arity, void* handler) noexcept;
};

template <auto kFunction>
struct Handler;

template <class... Arguments, Obj (*kFunction)(Arguments...)>
struct Handler<kFunction> {
  static constexpr int kArity = sizeof...(Arguments);
  static_assert(kArity <= 6, "GAP passes at most six arguments");

  static Obj call(Obj /*self*/, Arguments... arguments) {
    const Obj all[] = {arguments..., nullptr};
    return crossBoundary(&spread, all);
  }
  static Obj spread(const Obj* all) {
    return [&]<std::size_t... kAt>(std::index_sequence<kAt...>) { return kFunction(all[kAt]...); }
    (std::index_sequence_for<Arguments...>());
  }
};

#define KBWELD_EXPORT(name, function)                                                          \
  const ::kbweld::kernel::Export kExport##name(                                                \
      "KBWELD_" #name, __FILE__ ":KBWELD_" #name, ::kbweld::kernel::Handler<function>::kArity, \
      reinterpret_cast<void*>(&::kbweld::kernel::Handler<function>::call))

}  // namespace kbweld::kernel
