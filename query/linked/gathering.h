#pragma once

#include <set>

#include "core/web/fetcher.h"
#include "mapper/catalog/writer_lock.h"
#include "query/engine.h"
#include "query/linked/tree_cache.h"

// What `roost query --linked` does before the query is compiled.
namespace roost::linked {

struct LinkedOptions {
  web::Limits limits;
  bool all_sources = false;  // fetch them whatever the summaries say
  bool allow_partial = false;
  std::int64_t follow = 0;  // how many links deep
  std::int64_t follow_documents = 100;
  std::int64_t follow_hosts = 10;
  Notify notify;
};

struct Gathered {
  sparql::QueryOptions options;  // with the triples that the query needs
  std::size_t sources = 0;
  std::size_t fetched = 0;  // of the sources
  std::size_t followed = 0;
  std::set<BucketId> buckets_read;
  web::Zone least_trusted = web::Zone::this_user;
};

// Runs in the snapshot that has read the mapping. Throws Error, naming each document that failed.
Gathered gather(Connection& connection, const sparql::Query& query, const Mapping& mapping,
                const sparql::QueryOptions& options, const LinkedOptions& linked);

// The sources that are left after each step, for a person to read. Fetches nothing.
std::string explain_selection(Connection& connection, const sparql::Query& query, const Mapping& mapping,
                              const sparql::QueryOptions& options, const LinkedOptions& linked);

}  // namespace roost::linked
