// What GAP sees of the kernel extension.
#include <array>
#include <vector>

#include "core/machine.h"
#include "kernel/boundary.h"
#include "kernel/convert.h"
#include "kernel/handle.h"

namespace kbweld::kernel {
namespace {

// Ends with the empty entry that GAP looks for.
std::vector<StructGVarFunc>& functions() {
  static std::vector<StructGVarFunc> table(1);
  return table;
}

Obj residentMegabytes() { return toGap(residentBytes() >> 20); }
KBWELD_EXPORT(ResidentMegabytes, residentMegabytes);

Int initKernel(StructInitInfo* /*module*/) {
  InitHdlrFuncsFromTable(functions().data());
  return initHandles() ? 0 : 1;
}

Int initLibrary(StructInitInfo* /*module*/) {
  InitGVarFuncsFromTable(functions().data());
  return 0;
}

}  // namespace

Export::Export(const char* name, const char* cookie, int arity, void* handler) noexcept {
  static constexpr std::array kArguments = {"",        "a",         "a,b",        "a,b,c",
                                            "a,b,c,d", "a,b,c,d,e", "a,b,c,d,e,f"};
  functions().insert(functions().end() - 1,
                     {name, arity, kArguments[arity], reinterpret_cast<ObjFunc>(handler), cookie});
}

}  // namespace kbweld::kernel

extern "C" __attribute__((visibility("default"))) StructInitInfo* Init__Dynamic() {
  static init_info module{};
  module.type = MODULE_DYNAMIC;
  module.name = "kbweld";
  module.initKernel = kbweld::kernel::initKernel;
  module.initLibrary = kbweld::kernel::initLibrary;
  return &module;
}
