// Resolving a batch of critical pairs, on several threads.
#pragma once

#include <vector>

#include "core/budget.h"
#include "finite/batch_rewriter.h"
#include "finite/equation_queue.h"
#include "finite/overlaps.h"
#include "finite/simplifier.h"

namespace kbweld {

// The overlap ABC of the rules AB -> P and BC -> Q has the critical pair PC = AQ. A batch is cut
// into blocks of a fixed size. Each block only reads the rules, and the results are taken in the
// order of the blocks, so they do not depend on the threads.
class CriticalPairs {
 public:
  // The batch. The rules must keep their numbers until it is resolved.
  [[nodiscard]] Table<Overlap>& overlaps() { return overlaps_; }
  // Puts the pairs that do not resolve in the queue, empties the batch and returns the work that it
  // took. If a limit stops this, the next call does the rest.
  Work resolve(const Simplifier::Context& context, EquationQueue& queue, Budget& budget);

 private:
  struct alignas(64) Block {
    EquationStack equations;
    Work work = 0;  // 0 until the block is done.
  };
  struct alignas(64) Workspace {
    BatchRewriter batch;
    Simplifier simplifier;
  };

  void resolveBlock(std::size_t block, const Simplifier::Context& context, Workspace& workspace,
                    Budget& budget);

  Table<Overlap> overlaps_;
  std::vector<Block> blocks_;
  std::vector<Workspace> workspaces_;  // One for each thread.
};

}  // namespace kbweld
