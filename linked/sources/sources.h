// Adds, refreshes, lists and drops the linked sources of a store.
#pragma once

#include <set>

#include "core/pg/connection.h"
#include "linked/sources/documents.h"

// A name is a URL, a file or a folder of files. What writes needs the WriterLock on its connection, and
// commits as it goes.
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

// A known source is refreshed.
SourceReport add_sources(Connection& connection, const std::string& schema, const std::set<std::string>& urls,
                         const web::Limits& limits);

// With no names, all. Both throw NotFoundError for a name that is no source's.
SourceReport refresh_sources(Connection& connection, const std::string& schema,
                             const std::vector<std::string>& names, const web::Limits& limits);
std::size_t drop_sources(Connection& connection, const std::string& schema,
                         const std::vector<std::string>& names);

}  // namespace roost::linked
