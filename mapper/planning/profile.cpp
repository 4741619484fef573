#include "mapper/planning/profile.h"

#include "mapper/value_type.h"
#include "mapper/values/native_value.h"
#include "mapper/values/stored_text.h"

namespace roost {

void PropertyProfile::count_literal(const TermView& literal) {
  long_text = long_text || is_long_text(literal.value);
  if (!literal.language.empty()) {
    ++tagged;
    return;
  }
  auto entry = datatypes.find(literal.datatype);
  if (entry == datatypes.end()) entry = datatypes.emplace(literal.datatype, DatatypeProfile{}).first;
  DatatypeProfile& profile = entry->second;
  ++profile.fitting[static_cast<std::size_t>(ValueType::text)];

  const ValueType natural = natural_type(literal.datatype);
  if (natural == ValueType::text) return;
  // A number also fits the wider numeric types, which follow its own.
  const ValueType widest = is_numeric(natural) ? ValueType::double_precision : natural;
  for (auto type = static_cast<std::size_t>(natural); type <= static_cast<std::size_t>(widest); ++type) {
    const NativeValue native = to_native(static_cast<ValueType>(type), literal.value, literal.datatype);
    if (native.misfit) continue;
    ++profile.fitting.at(type);
    if (native.respelled) profile.respelled.at(type) = true;
  }
}

std::uint64_t PropertyProfile::subjects() const {
  std::uint64_t count = 0;
  for (const auto& [type_set, use] : uses) count += use.subjects;
  return count;
}

std::uint64_t PropertyProfile::fitting(ValueType type) const {
  if (type == ValueType::resource) return resources;
  std::uint64_t count = type == ValueType::text ? tagged : 0;
  for (const auto& [datatype, profile] : datatypes)
    count += profile.fitting.at(static_cast<std::size_t>(type));
  return count;
}

}  // namespace roost
