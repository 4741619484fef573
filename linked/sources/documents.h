// Fetches and parses the documents that are linked sources.
#pragma once

#include <functional>

#include "core/parse/statement_batch.h"
#include "core/web/fetcher.h"
#include "linked/sources/points.h"

namespace roost::linked {

// What tells whether a document has changed. Either may be empty.
struct Version {
  std::string etag;
  std::string last_modified;
};

struct Document {
  std::string url;  // http, https or file
  web::Zone origin = web::Zone::this_user;
  Version known;
};

struct Reading {
  enum class Outcome : std::uint8_t { read, unchanged, absent, failed };

  Outcome outcome = Outcome::read;
  std::string problem;  // if absent or failed: "URL: cause"
  Version version;
  web::Zone zone = web::Zone::this_user;
};

// After a failure, what `consume` has had is only a part.
Reading read_document(web::Fetcher& fetcher, const Document& document,
                      const std::function<void(const StatementBatch&)>& consume);

// Calls `visit` with each statement's three terms and its position. Graph names are ignored.
void for_each_triple(const StatementBatch& batch, std::uint64_t blank_scope,
                     const std::function<void(const std::array<TermView, 3>&, const Position&)>& visit);

// Calls `work` with each number below `count`, on as many threads as suit fetching. Passes on the first
// failure.
void fetch_in_parallel(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace roost::linked
