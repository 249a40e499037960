// Times one dependent look-up for each letter in a table of the size of the Weeks group's acceptor.
// No reduction by an automaton can be faster.
#include <chrono>
#include <cstdint>
#include <iostream>
#include <random>
#include <vector>

int main() {
  constexpr std::size_t kStates = 1067;
  constexpr std::size_t kLetters = 4;
  std::mt19937 random(1);
  std::vector<std::uint32_t> table(kStates * kLetters);
  for (std::uint32_t& target : table) target = random() % kStates * kLetters;
  std::vector<std::uint16_t> word(10'000'000);
  for (std::uint16_t& letter : word) letter = random() % kLetters;

  const auto start = std::chrono::steady_clock::now();
  std::uint32_t state = 0;
  for (const std::uint16_t letter : word) state = table[state + letter];
  const volatile std::uint32_t end = state;
  const std::chrono::duration<double, std::micro> time = std::chrono::steady_clock::now() - start;
  std::cout << "a bare table walk: " << static_cast<double>(word.size()) / time.count()
            << " letters/us, to state " << end / kLetters << "\n";
}
