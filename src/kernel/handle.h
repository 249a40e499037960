// Handles: GAP bags that own a C++ object, and free it when they are collected.
//
//   KBWELD_HANDLE(Dfa, "an automaton");        // once for each type, in namespace kbweld::kernel
//   Obj handle = wrap(std::move(dfa));         // or wrap(std::make_shared<Dfa>(...))
//   Dfa& dfa = unwrap<Dfa>(handle);            // throws InputError for anything else
//
// An object outlives SaveWorkspace if some file gives its type a serializer:
//
//   const Serializer<Dfa> kDfaSerializer(saveDfa, loadDfa);
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "kernel/gap.h"

namespace kbweld::kernel {

// What errors call the type. No two types have the same name.
template <class T>
struct HandleName;

#define KBWELD_HANDLE(Type, name)                    \
  template <>                                        \
  struct HandleName<Type> {                          \
    static constexpr std::string_view kValue = name; \
  }

Obj newHandle(std::string_view name, std::shared_ptr<void> object);
bool isHandle(std::string_view name, Obj handle);
void* objectOfHandle(std::string_view name, Obj handle);

template <class T>
Obj wrap(std::shared_ptr<T> object) {
  return newHandle(HandleName<T>::kValue, std::move(object));
}

template <class T>
Obj wrap(T object) {
  return wrap(std::make_shared<T>(std::move(object)));
}

template <class T>
bool holds(Obj handle) {
  return isHandle(HandleName<T>::kValue, handle);
}

// The object does not move, and lives as long as the handle.
template <class T>
T& unwrap(Obj handle) {
  return *static_cast<T*>(objectOfHandle(HandleName<T>::kValue, handle));
}

void addSerializer(std::string_view name, std::function<std::string(void*)> save,
                   std::function<std::shared_ptr<void>(const std::string&)> load);

// `save` maps a T& to a string. It runs inside SaveWorkspace and must not touch GAP, so it makes a
// plain Budget if it needs one. `load` maps that string to a shared_ptr<T> or a unique_ptr<T>, when
// the restored handle is first used. Both may throw.
template <class T>
struct Serializer {
  template <class Save, class Load>
  Serializer(Save save, Load load) noexcept {
    addSerializer(
        HandleName<T>::kValue, [save](void* object) { return save(*static_cast<T*>(object)); },
        [load](const std::string& bytes) { return std::shared_ptr<T>(load(bytes)); });
  }
};

// Makes the bags known to GAP. Returns false if GAP has no room for another kind of bag.
bool initHandles();

}  // namespace kbweld::kernel
