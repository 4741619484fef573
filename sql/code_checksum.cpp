#include "sql/scripts.h"

namespace roost {

std::string_view code_checksum() {
  return
#include "code_checksum.inc"
      ;
}

}  // namespace roost
