// What a load reads, and what it may use.
#pragma once

#include <algorithm>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <thread>
#include <vector>

#include "mapper/catalog/layout_observer.h"
#include "mapper/catalog/writer_lock.h"
#include "mapper/ontology/ontology.h"

namespace roost {

struct InputOptions {
  std::vector<std::filesystem::path> paths;  // files, or "-"
  std::optional<RdfFormat> format;
  std::string base;
  std::string graph;  // for the statements of the default graph
  bool merge_graphs = false;
  std::function<void(const std::filesystem::path&, const RejectedStatement&)> on_reject;  // set to skip them
};

struct Budget {
  std::size_t memory = std::size_t{1} << 30U;   // value holders
  std::size_t cache = std::size_t{256} << 20U;  // the URI map
  unsigned flush_percent = 25;
  unsigned jobs = std::max(1U, std::thread::hardware_concurrency());
};

struct LoadOptions {
  InputOptions input;
  std::optional<Ontology> ontology;  // default: the store's; if it has none, the data gives the schema
  std::optional<MultiMode> multi;    // default: the store's

  Budget budget;
};

}  // namespace roost
