// A whole data set in the order of its subjects.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "loader/holders/holder_buffer.h"
#include "loader/holders/record_file.h"
#include "loader/holders/value.h"

namespace roost {

// Everything about one resource.
struct Description {
  ResourceId id = 0;
  std::string_view uri;
  std::optional<TypeSetId> type_set;  // absent if it is no subject in the default graph
  std::span<const Value> values;      // normalized
};

// An external sort of value holders, so that a whole data set can be profiled before its tables
// are planned, and each subject then written once, whatever the order and size of the input.
class SortedSubjects {
 public:
  explicit SortedSubjects(const std::filesystem::path& scratch);

  // Both in the order of ids; every subject must be among the resources.
  void add_resource(ResourceId id, std::string_view uri);
  void add_run(std::span<const Holder> holders);

  // Joins the holders of each subject, and asks `classify` for its type set.
  using Classify = std::function<std::optional<TypeSetId>(std::span<const Value>)>;
  void merge(std::size_t memory, const Classify& classify);

  // After `merge`: every resource, in the order of ids.
  void for_each(const std::function<void(const Description&)>& visit);

  std::uint64_t resources() const { return resource_count_; }
  std::uint64_t holders() const { return holder_count_; }
  std::uint64_t rejoined_holders() const { return rejoined_count_; }

 private:
  ScratchFile resources_;
  std::optional<ScratchFile> runs_;
  std::vector<std::uint64_t> run_ends_;
  ScratchFile merged_;
  std::uint64_t resource_count_ = 0;
  std::uint64_t holder_count_ = 0;
  std::uint64_t rejoined_count_ = 0;
};

}  // namespace roost
