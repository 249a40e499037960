#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <set>
#include <vector>

#include "search/proposals.h"
#include "search/solver.h"

namespace kbweld {

// Looks for letters on which a group can be solved, while the letters as given keep a share.
//
// It works in rounds. A round is planned from the results so far, and its tasks then run on all
// threads for fixed amounts of work. So the outcome depends only on the seed.
class LetterSearch {
 public:
  // `given` is on the letters as given, and must outlive this object.
  LetterSearch(Presentation source, Solver& given, std::uint64_t seed);

  // Takes up a rival from an earlier search.
  void adopt(Knowledge known, Budget& budget);
  // Runs a round, or what is left of one.
  void step(Budget& budget);
  // A rival that is proved, or null. Normal forms in a recursive ordering can be exponentially
  // long, so unless they are those of a polycyclic series, or time is up, the others get a while
  // longer.
  std::unique_ptr<Solver> takeWinner(bool isTimeUp);

  // The rivals that were tried, in the order in which they were given up, and then the others.
  [[nodiscard]] std::vector<AttemptSummary> summaries() const;
  // The best rivals.
  [[nodiscard]] std::vector<Knowledge> knowledge(Budget& budget) const;

 private:
  struct Rival {
    std::unique_ptr<Solver> solver;
    std::shared_ptr<const Survey> survey;  // At the end of its trial.
    std::size_t earlyDifferences = 0;      // Half-way through its trial.
    std::size_t trialDifferences = 0;
    std::size_t children = 0;

    [[nodiscard]] bool isProved() const { return solver->solution() != nullptr; }
  };
  using Propose = std::function<std::optional<Lettering>(Random&, Budget&)>;
  // Works on a solver until it has had `target` in all. For a trial, `propose` makes it first.
  struct Task {
    Solver* solver = nullptr;
    Method method = Method::kAuto;
    Work target = 0;
    Propose propose;
    std::uint64_t seed = 0;
    Work proposalWork = 0;
    Rival rival;
    bool isDone = false;
  };

  const std::shared_ptr<const Survey>& given();
  void plan();
  void planWork(Solver& solver, Method method, Work work);
  void planTrial(Propose propose, Work work);
  void planShortlexTrial(Work work);
  void planRecursive(Work work);
  [[nodiscard]] bool hasHope() const;
  void run(Task& task, const std::atomic<bool>& isNeedless, Budget& budget);
  void collect();
  void findReserve(Budget& budget);
  void retire(std::vector<Rival>& rivals, std::size_t keep);

  Presentation source_;
  Solver& given_;
  std::shared_ptr<const Survey> givenSurvey_;
  Random random_;
  std::vector<Task> round_;
  std::size_t rounds_ = 0;
  Work work_ = 0;
  Work proposalWork_ = 0;  // In the last round.
  std::size_t trials_ = 0;
  std::size_t recursiveTrials_ = 0;
  std::vector<Rival> shortlex_;
  std::vector<Rival> recursive_;
  std::unique_ptr<Solver> reserve_;  // A proved rival in a recursive ordering.
  bool isReserveGood_ = false;
  std::set<std::pair<Ordering::Kind, std::vector<Word>>> seen_;
  std::vector<AttemptSummary> retired_;
};

}  // namespace kbweld
