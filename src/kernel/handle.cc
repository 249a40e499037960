#include "kernel/handle.h"

#include <algorithm>
#include <map>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/error.h"
#include "core/machine.h"
#include "kernel/convert.h"

namespace kbweld::kernel {
namespace {

// A handle from a saved workspace has `saved` in place of `object` until it is used. It has
// neither if its object could not be saved.
struct Box {
  std::string name;
  std::shared_ptr<void> object;
  std::optional<std::string> saved;
};

struct Codec {
  std::function<std::string(void*)> save;
  std::function<std::shared_ptr<void>(const std::string&)> load;
};

std::map<std::string_view, Codec>& codecs() {
  static std::map<std::string_view, Codec> table;
  return table;
}

// GAP's collector runs when its own heap is full, and a handle takes one word of that. So we call
// it when the process or the number of handles has grown by a fixed share since we last did.
class Pressure {
 public:
  void add() { ++handles_; }
  void remove() { --handles_; }

  void relieve() {
    if (mostBytes_ == 0) plan();
    if (handles_ < mostHandles_ && residentBytes() < mostBytes_) return;
    CollectBags(0, 1);
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    plan();
  }

 private:
  void plan() {
    const std::size_t bytes = residentBytes();
    mostBytes_ = bytes + std::max(bytes / 4, std::size_t{32} << 20);
    mostHandles_ = handles_ + std::max(handles_, std::size_t{5000});
  }

  std::size_t handles_ = 0;
  std::size_t mostHandles_ = 0;
  std::size_t mostBytes_ = 0;
};

Pressure pressure;
UInt handleTnum = 0;
Obj handleType = nullptr;

Box*& boxOf(Obj handle) { return *reinterpret_cast<Box**>(ADDR_OBJ(handle)); }

void fill(Obj handle, std::unique_ptr<Box> box) {
  boxOf(handle) = box.release();
  pressure.add();
}

void freeHandle(Obj handle) {
  delete boxOf(handle);
  pressure.remove();
}

#ifdef GAP_ENABLE_SAVELOAD
void saveBytes(const std::string& bytes) {
  SaveUInt8(bytes.size());
  for (const char byte : bytes) SaveUInt1(static_cast<UInt1>(byte));
}

std::string loadBytes() {
  std::string bytes(LoadUInt8(), '\0');
  for (char& byte : bytes) byte = static_cast<char>(LoadUInt1());
  return bytes;
}

void saveHandle(Obj handle) {
  const Box& box = *boxOf(handle);
  std::optional<std::string> fresh;
  if (const auto codec = codecs().find(box.name); box.object && codec != codecs().end()) {
    try {
      fresh = codec->second.save(box.object.get());
    } catch (const std::exception& error) {
      // The rest of the workspace is worth more than this object.
      std::fprintf(stderr, "#W  %s is not saved: %s\n", box.name.c_str(), error.what());
    }
  }
  const auto& bytes = box.object ? fresh : box.saved;
  saveBytes(box.name);
  SaveUInt1(bytes ? 1 : 0);
  if (bytes) saveBytes(*bytes);
}

void loadHandle(Obj handle) {
  auto box = std::make_unique<Box>();
  box->name = loadBytes();
  if (LoadUInt1() != 0) box->saved = loadBytes();
  fill(handle, std::move(box));
}
#endif

}  // namespace

Obj newHandle(std::string_view name, std::shared_ptr<void> object) {
  pressure.relieve();
  auto box = std::make_unique<Box>(Box{std::string(name), std::move(object), std::nullopt});
  const Obj handle = NewBag(handleTnum, sizeof(void*));
  fill(handle, std::move(box));
  return handle;
}

bool isHandle(std::string_view name, Obj handle) {
  return handle != nullptr && TNUM_OBJ(handle) == handleTnum && boxOf(handle)->name == name;
}

void* objectOfHandle(std::string_view name, Obj handle) {
  if (!isHandle(name, handle)) throwExpected(std::string(name), handle);
  Box& box = *boxOf(handle);
  if (!box.object) {
    const auto codec = codecs().find(name);
    if (!box.saved || codec == codecs().end()) {
      throw InputError("expected " + box.name + ", found one that SaveWorkspace did not keep");
    }
    box.object = codec->second.load(*box.saved);
    box.saved.reset();
  }
  return box.object.get();
}

void addSerializer(std::string_view name, std::function<std::string(void*)> save,
                   std::function<std::shared_ptr<void>(const std::string&)> load) {
  codecs()[name] = {std::move(save), std::move(load)};
}

bool initHandles() {
  const Int tnum = RegisterPackageTNUM("kbweld handle", [](Obj) { return handleType; });
  if (tnum < 0) return false;
  handleTnum = static_cast<UInt>(tnum);
  InitCopyGVar("KBWELD_HandleType", &handleType);
  InitMarkFuncBags(handleTnum, MarkNoSubBags);
  InitFreeFuncBag(handleTnum, freeHandle);
  // Copies of a GAP object share its handles.
  IsMutableObjFuncs[handleTnum] = AlwaysNo;
  IsCopyableObjFuncs[handleTnum] = AlwaysNo;
  PrintObjFuncs[handleTnum] = [](Obj handle) {
    Pr("<handle of %s>", reinterpret_cast<Int>(boxOf(handle)->name.c_str()), 0);
  };
#ifdef GAP_ENABLE_SAVELOAD
  SaveObjFuncs[handleTnum] = saveHandle;
  LoadObjFuncs[handleTnum] = loadHandle;
#endif
  return true;
}

}  // namespace kbweld::kernel
