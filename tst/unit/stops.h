// Stopping a job as Ctrl-C or the clock would: anywhere, whatever its quotas of work.
#pragma once

#include "core/budget.h"

namespace kbweld {

// Calls job(budget) until it returns, and interrupts each call when it has looked at its limits
// `checks` times. Returns the number of calls, which is `mostCalls` if the job makes no progress.
template <class Job>
int callsToFinish(int checks, int mostCalls, const Job& job) {
  for (int calls = 1; calls < mostCalls; ++calls) {
    int left = checks;
    Budget budget({.threads = 1}, {[&] { return --left <= 0; }, {}, 0});
    try {
      job(budget);
      return calls;
    } catch (const LimitReached& reached) {
      if (reached.limit() != Limit::kInterrupt) throw;
    }
  }
  return mostCalls;
}

}  // namespace kbweld
