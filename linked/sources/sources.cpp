#include "linked/sources/sources.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/parse/input_files.h"
#include "core/rdf/iri.h"
#include "core/sql/sql.h"
#include "linked/sources/summaries.h"
#include "linked/sources/summary_editing.h"

namespace roost::linked {
namespace {

constexpr std::size_t points_in_a_transaction = 4'000'000;
constexpr std::size_t longest_url = 2000;

std::string url_named(const std::string& name) {
  if (web::is_web_url(name)) return name.substr(0, name.find('#'));
  const std::optional<std::filesystem::path> path =
      name.starts_with("file:") ? local_path(name) : std::filesystem::path(name);
  if (!path || (!name.starts_with("file:") && name.find("://") != std::string::npos) || name == "-")
    throw UsageError(
        fmt::format("a source is an http or https URL, a file or a folder, and '{}' is none", name));
  return file_iri(*path);
}

std::vector<Source> sources_named(const std::vector<Source>& all, const std::vector<std::string>& names) {
  std::map<SourceId, Source> chosen;
  for (const std::string& name : names) {
    const std::string url = url_named(name);
    const std::string folder = url.ends_with('/') ? url : url + '/';
    bool is_known = false;
    for (auto next = std::ranges::lower_bound(all, url, {}, &Source::url);
         next != all.end() && next->url.starts_with(url); ++next) {
      if (next->url != url && (web::is_web_url(url) || !next->url.starts_with(folder))) continue;
      chosen[next->id] = *next;
      is_known = true;
    }
    if (!is_known)
      throw NotFoundError(fmt::format("{} is no source of this store; `roost source list` names them", name));
  }
  std::vector<Source> sources;
  sources.reserve(chosen.size());
  for (const auto& entry : chosen) sources.push_back(entry.second);
  return sources;
}

// Reads sources and saves their summaries, many in a transaction.
class SourceUpdate {
 public:
  SourceUpdate(Connection& connection, const std::string& schema)
      : connection_(connection), schema_(schema), table_(format_sql("{}.roost_source", Identifier(schema))) {}

  std::vector<Source> known() { return read_sources(connection_, schema_); }

  SourceId new_id() {
    return static_cast<SourceId>(
        connection_.execute("SELECT nextval(pg_get_serial_sequence($1, 'id'))", {table_.text()})
            .integer(0, 0));
  }

  SourceReport read(const std::vector<Source>& sources, const web::Limits& limits) {
    web::Fetcher fetcher(limits);
    fetch_in_parallel(sources.size(), [&](std::size_t at) {
      const Source& source = sources[at];
      std::vector<Point> points;
      const Reading reading = read_document(
          fetcher, {.url = source.url, .known = source.version}, [&](const StatementBatch& batch) {
            for_each_triple(batch, source.id, [&](const auto& /*terms*/, const Position& position) {
              points.push_back({position, source.id});
            });
          });
      std::ranges::sort(points, {}, &Point::at);
      points.erase(std::unique(points.begin(), points.end()), points.end());
      const std::lock_guard lock(mutex_);
      take(source, reading, points);
    });
    save();
    std::ranges::sort(report_.failures);
    return report_;
  }

  void drop(const std::vector<Source>& sources) {
    for (const Source& source : sources) changed_.push_back(source.id);
    save();
  }

 private:
  void take(const Source& source, const Reading& reading, const std::vector<Point>& points) {
    if (!reading.problem.empty()) return report_.failures.push_back(reading.problem);
    if (reading.outcome == Reading::Outcome::unchanged) {
      ++report_.unchanged;
      return;
    }
    ++report_.read;
    report_.triples += points.size();
    changed_.push_back(source.id);
    rows_.push_back(format_sql(
        "({})", joined(std::vector<Sql>{Sql(source.id), Literal(source.url), Literal(reading.version.etag),
                                        Literal(reading.version.last_modified), Sql(points.size())},
                       ", ")));
    points_.insert(points_.end(), points.begin(), points.end());
    if (points_.size() >= points_in_a_transaction) save();
  }

  void save() {
    if (changed_.empty()) return;
    const std::vector<SourceId> changed = std::exchange(changed_, {});
    const std::vector<Sql> rows = std::exchange(rows_, {});
    std::vector<Point> points = std::exchange(points_, {});
    Transaction transaction(connection_);
    connection_.execute(format_sql("DELETE FROM {} WHERE id = ANY ({})", table_, id_array(changed)));
    if (!rows.empty())
      connection_.execute(
          format_sql("INSERT INTO {} OVERRIDING SYSTEM VALUE VALUES {}", table_, joined(rows, ", ")));
    replace_points(connection_, schema_, changed, std::move(points));
    transaction.commit();
  }

  Connection& connection_;
  std::string schema_;
  Sql table_;
  std::mutex mutex_;
  SourceReport report_;
  std::vector<SourceId> changed_;
  std::vector<Sql> rows_;
  std::vector<Point> points_;
};

}  // namespace

std::vector<Source> read_sources(Connection& connection, const std::string& schema) {
  const Rows rows = connection.execute(format_sql(
      R"(SELECT id, url, etag, last_modified, triples, to_char(read_at, 'YYYY-MM-DD"T"HH24:MI:SS"Z"') )"
      R"(FROM {}.roost_source ORDER BY url COLLATE "C")",
      Identifier(schema)));
  std::vector<Source> sources;
  for (int row = 0; row < rows.size(); ++row) {
    const auto text = [&](int column) { return std::string(rows.text(row, column)); };
    sources.push_back({static_cast<SourceId>(rows.integer(row, 0)),
                       text(1),
                       {text(2), text(3)},
                       static_cast<std::uint64_t>(rows.integer(row, 4)),
                       text(5)});
  }
  return sources;
}

std::set<std::string> urls_named(const std::vector<std::string>& names) {
  std::set<std::string> urls;
  for (const std::string& name : names) {
    const std::string url = url_named(name);
    if (url.size() > longest_url || !is_valid_iri(url))
      throw UsageError(
          fmt::format("'{}' is no valid URL of at most {} bytes", name.substr(0, 200), longest_url));
    if (web::is_web_url(url)) {
      urls.insert(url);
    } else {
      for (const std::filesystem::path& file : expand_inputs({local_path(url).value()}))
        urls.insert(file_iri(file));
    }
  }
  return urls;
}

SourceReport add_sources(Connection& connection, const std::string& schema, const std::set<std::string>& urls,
                         const web::Limits& limits) {
  SourceUpdate update(connection, schema);
  const std::vector<Source> known = update.known();
  std::vector<Source> sources;
  for (const std::string& url : urls) {
    const auto found = std::ranges::lower_bound(known, url, {}, &Source::url);
    sources.push_back(found != known.end() && found->url == url ? *found : Source{update.new_id(), url});
  }
  return update.read(sources, limits);
}

SourceReport refresh_sources(Connection& connection, const std::string& schema,
                             const std::vector<std::string>& names, const web::Limits& limits) {
  SourceUpdate update(connection, schema);
  return update.read(names.empty() ? update.known() : sources_named(update.known(), names), limits);
}

std::size_t drop_sources(Connection& connection, const std::string& schema,
                         const std::vector<std::string>& names) {
  SourceUpdate update(connection, schema);
  const std::vector<Source> sources = sources_named(update.known(), names);
  update.drop(sources);
  return sources.size();
}

}  // namespace roost::linked
