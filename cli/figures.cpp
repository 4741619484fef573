#include "cli/figures.h"

#include <fmt/core.h>

#include <cmath>
#include <map>

#include "core/rdf/writer.h"

namespace roost {

std::string with_separators(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, ",");
  return digits;
}

std::string counted(std::uint64_t number, const std::string& noun) {
  return fmt::format("{} {}{}", with_separators(number), noun, number == 1 ? "" : "s");
}

std::string readable_bytes(std::uint64_t bytes) {
  const double mebibytes = static_cast<double>(bytes) / (1U << 20U);
  return mebibytes < 1024 ? fmt::format("{:.1f} MiB", mebibytes)
                          : fmt::format("{:.1f} GiB", mebibytes / 1024);
}

std::string readable_duration(double seconds) {
  const auto whole = static_cast<std::uint64_t>(std::ceil(seconds));
  if (whole < 100) return fmt::format("{} s", whole);
  return whole < 3600 ? fmt::format("{} min {} s", whole / 60, whole % 60)
                      : fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

std::string describe_inferred(const InferredCounts& counts) {
  return fmt::format("{} and {} are stored as inferred", counted(counts.memberships, "class membership"),
                     counted(counts.values, "property value"));
}

std::string overflow_table(const std::vector<OverflowCount>& counts, const Prefixes& prefixes) {
  constexpr std::size_t listed_properties = 10;
  std::map<OverflowCause, std::vector<const OverflowCount*>> by_cause;
  for (const OverflowCount& entry : counts) by_cause[entry.cause].push_back(&entry);
  std::string table;
  for (const auto& [cause, entries] : by_cause) {
    std::uint64_t total = 0;
    for (const OverflowCount* entry : entries) total += entry->count;
    table += fmt::format("{:>13}  {}\n", with_separators(total), describe(cause));
    if (cause == OverflowCause::named_graph) continue;
    for (std::size_t at = 0; at < std::min(entries.size(), listed_properties); ++at) {
      table += fmt::format("{:>20}  ", with_separators(entries[at]->count));
      append_turtle(table, {TermKind::iri, entries[at]->property}, prefixes);
      table += '\n';
    }
    if (entries.size() > listed_properties) {
      table += fmt::format("{:>20}  and {} more: see the view overflow_triples\n", "",
                           entries.size() - listed_properties);
    }
  }
  return table;
}

}  // namespace roost
