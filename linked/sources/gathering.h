// The pass of `roost query --linked`, which fetches the triples that a query needs from linked sources.
#pragma once

#include <functional>
#include <set>

#include "core/web/fetcher.h"
#include "linked/sources/tree_cache.h"
#include "mapper/catalog/writer_lock.h"
#include "query/compile/pass.h"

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
  std::size_t sources = 0;
  std::size_t fetched = 0;  // of the sources
  std::size_t followed = 0;
  std::set<BucketId> buckets_read;
};

// It follows the text pass, and precedes SERVICE. `report` is called once the documents are in.
// Throws UnavailableError, naming each document that failed. For a query that is only explained it fetches
// nothing, and tells the trace which sources are left after each step.
sparql::Pass sources_pass(LinkedOptions options, std::function<void(const Gathered&)> report);

}  // namespace roost::linked
