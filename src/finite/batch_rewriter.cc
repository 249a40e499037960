#include "finite/batch_rewriter.h"

namespace kbweld {

void BatchRewriter::clear() {
  lanes_.clear();
  used_ = 0;
  longest_ = 0;
}

void BatchRewriter::add(WordView head, WordView tail) {
  const std::size_t length = head.size() + tail.size();
  const std::size_t next = used_ + RuleSet::kSlack + 8;
  const std::size_t end = next + length;
  if (letters_.size() < end) {
    states_.resize(2 * end);
    letters_.resize(2 * end);
  }
  std::ranges::copy(tail, std::ranges::copy(head, letters_.data() + next).out);
  const auto begin = static_cast<std::uint32_t>(used_);
  lanes_.push({begin, begin, static_cast<std::uint32_t>(next), static_cast<std::uint32_t>(end), 0,
               length == 0});
  used_ = end;
  longest_ = std::max(longest_, length);
}

Work BatchRewriter::run(const RuleSet& rules) {
  const IndexAutomaton::Target* const table = rules.index().table();
  const std::size_t width = rules.index().width();
  Letter* const letters = letters_.data();
  running_.resize(lanes_.size() + 1);
  halted_.resize(lanes_.size() + 1);
  Lane** const running = running_.data();
  Lane** const halted = halted_.data();
  State* const states = states_.data();
  std::size_t count = 0;
  for (Lane& lane : lanes_) {
    if (!lane.isFinished) running[count++] = &lane;
  }

  Work work = 30 * lanes_.size();
  for (std::size_t rounds = 50 + 20 * longest_; count > 0 && rounds > 0; --rounds) {
    // No branch in this loop depends on what is read.
    std::size_t haltedCount = 0;
    work += 10 + 3 * count;
    for (Lane* const lane : std::span(running, std::exchange(count, 0))) {
      const std::uint32_t done = lane->done;
      const std::uint32_t next = lane->next;
      const State state = lane->state;
      const Letter x = letters[next];
      const IndexAutomaton::Target target = table[state * width + x];
      const std::size_t halts = static_cast<std::size_t>(IndexAutomaton::isMatch(target)) |
                                static_cast<std::size_t>(next + 1 == lane->end);
      letters[done] = x;
      states[done] = state;
      lane->done = done + 1;
      lane->next = next + 1;
      lane->state = target;
      __builtin_prefetch(table + (target & (IndexAutomaton::isMatch(target) - 1U)) * width);
      running[count] = lane;
      halted[haltedCount] = lane;
      count += 1 - halts;
      haltedCount += halts;
    }
    work += 15 * haltedCount;
    for (const Lane* const lane : std::span(halted, haltedCount)) {
      if (IndexAutomaton::isMatch(lane->state)) {
        __builtin_prefetch(rules.right(IndexAutomaton::ruleOf(lane->state)).data());
      }
    }
    for (Lane* const lane : std::span(halted, haltedCount)) {
      if (IndexAutomaton::isMatch(lane->state) && !rewrite(*lane, rules)) {
        close(*lane);
      } else if (lane->next == lane->end) {
        lane->isFinished = true;
      } else {
        running[count++] = lane;
      }
    }
  }
  for (Lane* const lane : std::span(running, count)) close(*lane);
  return work;
}

// Applies the rule that has just matched, if there is room.
bool BatchRewriter::rewrite(Lane& lane, const RuleSet& rules) {
  const RuleId rule = IndexAutomaton::ruleOf(lane.state);
  const WordView right = rules.right(rule);
  const auto done = static_cast<std::uint32_t>(lane.done - rules.left(rule).size());
  if (lane.next - done < right.size() + RuleSet::kSlack) return false;
  RuleSet::copyRight(right, letters_.data() + lane.next);
  lane.next -= static_cast<std::uint32_t>(right.size());
  lane.done = done;
  lane.state = states_[done];
  return true;
}

void BatchRewriter::close(Lane& lane) {
  std::copy(letters_.data() + lane.next, letters_.data() + lane.end, letters_.data() + lane.done);
  lane.done += lane.end - lane.next;
}

}  // namespace kbweld
