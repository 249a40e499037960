// Hash tables that number their keys 0, 1, 2, ... in order of arrival.
#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <utility>

#include "core/budget.h"
#include "core/table.h"

namespace kbweld {

inline constexpr std::uint32_t kNotFound = 0xFFFFFFFF;

inline std::uint64_t mixBits(std::uint64_t bits) {
  bits = (bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15;
  return bits ^ (bits >> 29);
}

template <class T>
std::uint32_t hashOf(std::span<const T> values) {
  const auto bytes = std::as_bytes(values);
  std::uint64_t hash = bytes.size();
  std::size_t at = 0;
  for (std::uint64_t chunk = 0; at + sizeof chunk <= bytes.size(); at += sizeof chunk) {
    std::memcpy(&chunk, &bytes[at], sizeof chunk);
    hash = mixBits(hash + chunk);
  }
  if constexpr (sizeof(T) < sizeof hash) {
    std::uint64_t rest = 0;
    for (const T value : values.last(values.size() % (sizeof hash / sizeof(T)))) {
      rest = (rest << (8 * sizeof(T))) | value;
    }
    hash = mixBits(hash + rest);
  }
  return static_cast<std::uint32_t>(mixBits(hash) >> 16);
}

// The slots of an open-addressed table. The owner keeps the keys.
template <class Hash>
class BasicHashIndex {
 public:
  template <class Matches>
  [[nodiscard]] std::uint32_t find(Hash hash, const Matches& matches) const {
    if (slots_.empty()) return kNotFound;
    for (std::size_t at = hash & mask_;; at = (at + 1) & mask_) {
      const Slot slot = slots_[at];
      if (slot.id == kNotFound || (slot.hash == hash && matches(slot.id))) return slot.id;
    }
  }

  // Makes sure that the next insert cannot fail.
  void makeRoom(Budget& budget) {
    if (count_ >= room_) grow(budget);
  }
  void insert(Hash hash, std::uint32_t id) {
    place({hash, id}, slots_);
    ++count_;
  }
  void prefetch(Hash hash) const {
    if (!slots_.empty()) __builtin_prefetch(&slots_[hash & mask_]);
  }

 private:
  struct [[gnu::packed]] Slot {
    Hash hash;
    std::uint32_t id;
  };

  static void place(Slot slot, Table<Slot>& slots) {
    const std::size_t mask = slots.size() - 1;
    std::size_t at = slot.hash & mask;
    while (slots[at].id != kNotFound) at = (at + 1) & mask;
    slots[at] = slot;
  }

  // A large table takes seconds to grow. If a limit stops that, the old slots still serve, and the
  // next call goes on.
  [[gnu::noinline]] void grow(Budget& budget) {
    constexpr std::size_t kSlotsAtOnce = std::size_t{1} << 20;
    const std::size_t size = std::max<std::size_t>(64, 2 * slots_.size());
    if (size > kNotFound) throw LimitReached(Limit::kMemory);
    extend(larger_, size, Slot{0, kNotFound}, budget);
    while (moved_ < slots_.size()) {
      if (slots_[moved_].id != kNotFound) place(slots_[moved_], larger_);
      if (++moved_ % kSlotsAtOnce == 0) budget.poll();
    }
    slots_ = std::exchange(larger_, {});
    moved_ = 0;
    mask_ = size - 1;
    room_ = size / 8 * 5;
  }

  Table<Slot> slots_;
  std::size_t mask_ = 0;
  std::size_t count_ = 0;
  std::size_t room_ = 0;
  Table<Slot> larger_;  // While it grows: the new slots, and how many of the old are in them.
  std::size_t moved_ = 0;
};

using HashIndex = BasicHashIndex<std::uint32_t>;

struct Interned {
  std::uint32_t id;
  bool isNew;
};

// Numbers sequences of integers: words, or sets of states in sorted order.
template <class T>
class SequenceInterner {
 public:
  using View = std::span<const T>;

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(ends_.size()); }
  // Valid until the next call of intern.
  View operator[](std::uint32_t id) const {
    return {values_.data() + (id == 0 ? 0 : ends_[id - 1]), values_.data() + ends_[id]};
  }
  [[nodiscard]] std::uint32_t find(View key) const { return find(key, hashOf(key)); }

  Interned intern(View key, Budget& budget) {
    const std::uint32_t hash = hashOf(key);
    if (const std::uint32_t id = find(key, hash); id != kNotFound) return {id, false};
    index_.makeRoom(budget);
    ends_.makeRoom(1);
    values_.append(key);
    index_.insert(hash, size());
    ends_.push(values_.size());
    return {size() - 1, true};
  }

 private:
  [[nodiscard]] std::uint32_t find(View key, std::uint32_t hash) const {
    return index_.find(hash, [&](std::uint32_t id) {
      const View other = (*this)[id];
      return std::equal(key.begin(), key.end(), other.begin(), other.end());
    });
  }

  Table<T> values_;
  Table<std::size_t> ends_;
  HashIndex index_;
};

// Numbers 64-bit keys, such as packed tuples of states.
class KeyInterner {
 public:
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(keys_.size()); }
  std::uint64_t operator[](std::uint32_t id) const { return keys_[id]; }
  [[nodiscard]] std::uint32_t find(std::uint64_t key) const {
    return index_.find(hash(key), [](std::uint32_t /*id*/) { return true; });
  }
  void prefetch(std::uint64_t key) const { index_.prefetch(hash(key)); }

  Interned intern(std::uint64_t key, Budget& budget) {
    if (const std::uint32_t id = find(key); id != kNotFound) return {id, false};
    index_.makeRoom(budget);
    keys_.push(key);
    index_.insert(hash(key), size() - 1);
    return {size() - 1, true};
  }

 private:
  // A bijection, so a look-up need not read the keys.
  static std::uint64_t hash(std::uint64_t key) { return mixBits(mixBits(key)); }

  Table<std::uint64_t> keys_;
  BasicHashIndex<std::uint64_t> index_;
};

inline std::uint64_t packPair(std::uint32_t high, std::uint32_t low) {
  return (std::uint64_t{high} << 32) | low;
}
inline std::uint32_t highHalf(std::uint64_t key) { return static_cast<std::uint32_t>(key >> 32); }
inline std::uint32_t lowHalf(std::uint64_t key) { return static_cast<std::uint32_t>(key); }

}  // namespace kbweld
