#include "linked/sources/documents.h"

#include <fmt/core.h>

#include <atomic>
#include <future>
#include <utility>

#include "core/interrupt.h"
#include "core/io/decompression.h"
#include "core/parse/reader.h"
#include "core/rdf/iri.h"

namespace roost::linked {
namespace {

using Consume = std::function<void(const StatementBatch&)>;

constexpr std::size_t fetching_threads = 8;

// Servers often call any syntax text/plain, and then the content tells.
std::optional<RdfFormat> format_of_type(const std::string& type) {
  if (type == "text/turtle") return RdfFormat::turtle;
  if (type == "application/trig") return RdfFormat::trig;
  if (type == "application/n-triples") return RdfFormat::ntriples;
  if (type == "application/n-quads") return RdfFormat::nquads;
  return type == "application/rdf+xml" ? std::optional(RdfFormat::rdfxml) : std::nullopt;
}

// The limit holds for an archive's content too.
std::string unpacked_body(std::string body, const std::string& url, std::size_t limit) {
  for (int layer = 0; layer < 3; ++layer) {
    const std::unique_ptr<ByteSource> text = open_text(body.substr(0, 64));
    if (PeekableSource start(*text); !open_decompressed(start, url)) return body;
    const std::unique_ptr<ByteSource> archive = open_text(std::exchange(body, {}));
    PeekableSource whole(*archive);
    const std::unique_ptr<ByteSource> content = open_decompressed(whole, url);
    std::vector<char> piece(1 << 16);
    while (const std::size_t size = content->read(piece)) {
      if (body.append(piece.data(), size).size() > limit)
        throw LimitError(fmt::format("it unpacks to more than {} bytes; --max-fetch sets that limit", limit));
    }
  }
  throw Error("it is an archive within archives");
}

void read_from_web(web::Fetcher& fetcher, const Document& document, const Consume& consume,
                   Reading& reading) {
  web::Request request{document.url,
                       document.origin,
                       {"Accept: text/turtle, application/n-triples, application/n-quads, application/trig, "
                        "application/rdf+xml;q=0.9, */*;q=0.1"}};
  if (!document.known.etag.empty()) request.headers.push_back("If-None-Match: " + document.known.etag);
  if (!document.known.last_modified.empty())
    request.headers.push_back("If-Modified-Since: " + document.known.last_modified);
  web::Response response = fetcher.fetch(request);
  if (response.status == 304 && request.headers.size() > 1) {
    reading.outcome = Reading::Outcome::unchanged;
    return;
  }
  if (response.status == 404 || response.status == 410) reading.outcome = Reading::Outcome::absent;
  response.require_success();
  reading.version = {response.header("etag"), response.header("last-modified")};
  reading.zone = std::min(document.origin, response.zone);
  read_statements(
      *open_text(unpacked_body(std::move(response.body), document.url, fetcher.limits().max_bytes)),
      {.name = document.url, .format = format_of_type(response.media_type()), .base = response.url}, consume);
}

void read_from_file(const std::filesystem::path& path, const Version& known, const Consume& consume,
                    Reading& reading) {
  std::error_code unreadable;
  const auto changed_at = std::filesystem::last_write_time(path, unreadable);
  reading.version.etag = fmt::format("{} {}", std::filesystem::file_size(path, unreadable),
                                     changed_at.time_since_epoch().count());
  if (unreadable) throw Error(unreadable.message());
  if (reading.version.etag == known.etag) {
    reading.outcome = Reading::Outcome::unchanged;
  } else {
    read_statements(*open_file(path), {.name = file_iri(path), .base = file_iri(path)}, consume);
  }
}

}  // namespace

Reading read_document(web::Fetcher& fetcher, const Document& document, const Consume& consume) {
  Reading reading;
  try {
    const std::optional<std::filesystem::path> path = local_path(document.url);
    if (path && may_lead(document.origin, web::Zone::this_user, false)) {
      read_from_file(*path, document.known, consume, reading);
    } else {
      read_from_web(fetcher, document, consume, reading);
    }
  } catch (const Interrupted&) {
    throw;
  } catch (const Error& error) {
    if (reading.outcome != Reading::Outcome::absent) reading.outcome = Reading::Outcome::failed;
    const std::string cause = error.what();
    reading.problem = cause.starts_with(document.url) ? cause : document.url + ": " + cause;
  }
  return reading;
}

void for_each_triple(const StatementBatch& batch, std::uint64_t blank_scope,
                     const std::function<void(const std::array<TermView, 3>&, const Position&)>& visit) {
  throw_if_interrupted();
  std::vector<std::pair<TermView, Coordinate>> resources;
  resources.reserve(batch.resources.size());
  for (const StatementBatch::Resource& resource : batch.resources) {
    const TermView term{resource.blank ? TermKind::blank : TermKind::iri, batch[resource.name]};
    resources.emplace_back(term, coordinate_of(term, blank_scope));
  }
  for (const StatementBatch::Statement& statement : batch.statements) {
    const auto& subject = resources[statement.subject];
    const auto& predicate = resources[statement.predicate];
    std::pair<TermView, Coordinate> object;
    if (statement.object != StatementBatch::none) {
      object = resources[statement.object];
    } else {
      const StatementBatch::LiteralTag& tag = batch.tags[statement.tag];
      object.first = {TermKind::literal, batch[statement.lexical], batch[tag.datatype], batch[tag.language]};
      object.second = coordinate_of(object.first);
    }
    visit({subject.first, predicate.first, object.first}, {subject.second, predicate.second, object.second});
  }
}

void fetch_in_parallel(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  std::vector<std::future<void>> threads(std::min(count, fetching_threads));
  for (std::future<void>& thread : threads) {
    thread = std::async(std::launch::async, [&] {
      try {
        for (std::size_t mine = next++; mine < count; mine = next++) work(mine);
      } catch (...) {
        next = count;
        throw;
      }
    });
  }
  for (std::future<void>& thread : threads) thread.get();
}

}  // namespace roost::linked
