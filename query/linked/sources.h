#pragma once

#include <set>

#include "core/pg/store_address.h"
#include "mapper/catalog/writer_lock.h"
#include "query/linked/documents.h"

// What `roost source` does. A name is a URL, a file or a folder of files.
namespace roost::linked {

struct Source {
  SourceId id = 0;
  std::string url;
  Version version;
  std::uint64_t triples = 0;
  std::string read_at;
};

// By URL.
std::vector<Source> read_sources(Connection& connection, const std::string& schema);

struct SourceReport {
  std::size_t read = 0;
  std::size_t unchanged = 0;
  std::uint64_t triples = 0;          // in those that were read
  std::vector<std::string> failures;  // a known source that fails keeps its summary
};

// Throws Error for a name that cannot be a source's.
std::set<std::string> urls_named(const std::vector<std::string>& names);

// A known source is refreshed. Makes an empty store if there is none.
SourceReport add_sources(const StoreAddress& address, const std::set<std::string>& urls,
                         const web::Limits& limits, const Notify& notify);

// With no names, all. Both throw Error for a name that is no source's.
SourceReport refresh_sources(const StoreAddress& address, const std::vector<std::string>& names,
                             const web::Limits& limits, const Notify& notify);
std::size_t drop_sources(const StoreAddress& address, const std::vector<std::string>& names,
                         const Notify& notify);

}  // namespace roost::linked
