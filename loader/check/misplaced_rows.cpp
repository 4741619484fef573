#include "loader/check/misplaced_rows.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "loader/check/checks.h"
#include "loader/rows/profiler.h"
#include "mapper/storage/rows/value_census.h"

namespace roost {
namespace {

// Asks the profiler, which gives a row its type set when it is written.
class TypeSetJudge {
 public:
  explicit TypeSetJudge(const Mapping& mapping) : mapping_(mapping), profiler_(mapping, tags_) {}

  bool is_right(TypeSetId id, std::string_view properties) {
    const auto [verdict, is_new] = verdicts_.try_emplace({id, std::string(properties)});
    if (is_new)
      verdict->second = profiler_.type_set_of(values_of(id, verdict->first.second), {.exist = true}) == id;
    return verdict->second;
  }

 private:
  std::vector<Value> values_of(TypeSetId id, const std::string& properties) const {
    std::vector<Value> values;
    for (const ClassIndex index : mapping_.type_sets[id].asserted)
      values.push_back({.predicate = mapping_.type_id, .object = mapping_.classes[index].id});
    for (const ClassIndex index : mapping_.type_sets[id].inferred)
      values.push_back({.predicate = member_of_class, .object = mapping_.classes[index].id});
    std::istringstream numbers(properties);
    for (PropertyIndex index = 0; numbers >> index;)
      values.push_back({.predicate = mapping_.properties[index].id});
    return values;
  }

  const Mapping& mapping_;
  TagTable tags_;
  Profiler profiler_;
  std::map<std::pair<TypeSetId, std::string>, bool> verdicts_;
};

}  // namespace

MisplacedRows find_misplaced_rows(Connection& connection, const Mapping& mapping) {
  MisplacedRows found;
  TypeSetJudge judge(mapping);
  connection.stream(domain_properties_sql(mapping), [&](const Fields& fields) {
    const ResourceId id = std::stoll(std::string(*fields[0]));
    const auto type_set = static_cast<TypeSetId>(std::stol(std::string(*fields[1])));
    if (type_set >= mapping.type_sets.size() || !judge.is_right(type_set, fields[2].value_or(""))) {
      found.misclassified.push_back(id);
    } else if (!fields[2] && mapping.type_sets[type_set].classes().empty()) {
      found.empty.push_back(id);
    }
  });
  std::ranges::sort(found.misclassified);
  std::ranges::sort(found.empty);
  return found;
}

Problems check_classes(Connection& connection, const Mapping& mapping) {
  if (std::ranges::all_of(mapping.properties,
                          [](const MappedProperty& property) { return property.declared.deduced.empty(); }))
    return {};
  connection.execute("SAVEPOINT classes");
  const std::vector<ResourceId> wrong = find_misplaced_rows(connection, mapping).misclassified;
  connection.execute("ROLLBACK TO classes; RELEASE classes");
  if (wrong.empty()) return {};
  const Rows example =
      connection.execute(mapping.sql("SELECT left({schema}.uri_of({}), 200)", wrong.front()));
  return {fmt::format(
      "rows with a class that no triple implies, or without one that a domain implies: {}, such as {}",
      wrong.size(), example.text(0, 0))};
}

}  // namespace roost
