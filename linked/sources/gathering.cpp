#include "linked/sources/gathering.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "linked/sources/selection.h"
#include "linked/sources/sources.h"
#include "query/exec/solutions.h"

namespace roost::linked {
namespace {

class Gathering {
 public:
  Gathering(sparql::Compilation& compilation, const LinkedOptions& linked)
      : compilation_(compilation),
        query_(compilation.query),
        linked_(linked),
        sources_(read_sources(compilation.connection(), compilation.mapping.schema)),
        summaries_(compilation.connection(), compilation.mapping.schema),
        held_(compilation),
        fetcher_(linked.limits) {
    if (sources_.empty() && linked.follow == 0)
      throw NotFoundError("the store has no linked sources; add some with `roost source add`");
  }

  Gathered run() {
    for (std::int64_t depth = 0;; ++depth) {
      const std::size_t fetched = fetch(chosen_sources(select_sources()), false);
      result_.fetched += fetched;
      if (depth == linked_.follow) break;
      const std::size_t followed = fetch(within_limits(links_met()), true);
      result_.followed += followed;
      if (followed == 0) break;
    }
    report_problems();

    // The documents may have changed since they were summarised, so they are joined anew.
    compilation_.linked = std::make_shared<const sparql::LinkedTriples>(
        held_.release(select_for(query_, {nullptr, held_, false}).held));
    result_.sources = sources_.size();
    result_.buckets_read = summaries_.buckets_read();
    return result_;
  }

  std::string explain() {
    const Selection selection = select_sources();
    std::string text =
        fmt::format("== Sources ==\n{} in all, in {} buckets\n", sources_.size(), summaries_.all().size());
    const auto add_step = [&](const char* step, const std::set<BucketId>& buckets) {
      text += fmt::format("{} after {}, in {} buckets\n", summaries_.count_sources(buckets), step,
                          buckets.size());
    };
    if (!linked_.all_sources) {
      add_step("the patterns' constants", selection.by_constants);
      add_step("the overlap of boxes", selection.by_boxes);
    }
    const std::vector<Document> chosen = chosen_sources(selection);
    text += fmt::format("{} {}\n", chosen.size(),
                        linked_.all_sources ? "to fetch" : "after the join on k-d trees");
    for (const Document& document : chosen) text += fmt::format("  {}\n", document.url);
    return text + "What follows leaves their triples out.\n\n";
  }

 private:
  Selection select_sources() {
    return select_for(query_, {linked_.all_sources ? nullptr : &summaries_, held_, linked_.follow > 0});
  }

  std::vector<Document> chosen_sources(const Selection& selection) const {
    std::vector<Document> documents;
    for (const Source& source : sources_) {
      if ((linked_.all_sources || selection.sources.contains(source.id)) && !tried_.contains(source.url))
        documents.push_back({source.url});
    }
    return documents;
  }

  // Each with the least trusted zone that names it.
  std::map<std::string, web::Zone> links_met() {
    std::map<std::string, web::Zone> links;
    const auto meet = [&](const std::string& iri, web::Zone origin) {
      const std::string url = iri.substr(0, iri.find('#'));
      if (!web::is_web_url(url) || tried_.contains(url)) return;
      web::Zone& zone = links.try_emplace(url, origin).first->second;
      zone = std::min(zone, origin);
    };
    const Selection selection = select_for(query_, {nullptr, held_, true});
    for (std::size_t number = 0; number < selection.held.size(); ++number) {
      for (const std::size_t axis : {subject_axis, object_axis}) {
        const Term& term = held_.term(number, axis);
        const bool is_class = axis == object_axis && held_.term(number, predicate_axis).value == rdf::type;
        if (selection.held[number] && term.kind == TermKind::iri && !is_class)
          meet(term.value, held_.origin(number).value_or(web::Zone::this_user));
      }
    }
    for (const std::string& iri : selection.named) meet(iri, web::Zone::this_user);
    return links;
  }

  std::vector<Document> within_limits(const std::map<std::string, web::Zone>& links) {
    std::vector<Document> documents;
    for (const auto& [url, origin] : links) {
      const bool fits =
          static_cast<std::int64_t>(result_.followed + documents.size()) < linked_.follow_documents &&
          (hosts_.contains(web::host_of(url)) || std::ssize(hosts_) < linked_.follow_hosts);
      if (fits) {
        hosts_.insert(web::host_of(url));
        documents.push_back({url, origin});
      } else {
        passed_over_.insert(url);
      }
    }
    return documents;
  }

  std::size_t fetch(const std::vector<Document>& documents, bool are_links) {
    const std::size_t first_scope = tried_.size() + 1;
    for (const Document& document : documents) tried_.insert(document.url);
    fetch_in_parallel(documents.size(),
                      [&](std::size_t at) { fetch_one(documents[at], first_scope + at, are_links); });
    return documents.size();
  }

  void fetch_one(const Document& document, std::uint64_t scope, bool is_link) {
    std::deque<StatementBatch> batches;  // which the matches view
    std::vector<std::pair<std::array<TermView, 3>, Position>> matches;
    const Reading reading = read_document(fetcher_, document, [&](const StatementBatch& batch) {
      const std::size_t before = matches.size();
      for_each_triple(batches.emplace_back(batch), scope,
                      [&](const std::array<TermView, 3>& terms, const Position& position) {
                        if (held_.is_wanted(position)) matches.emplace_back(terms, position);
                      });
      if (matches.size() == before) batches.pop_back();
    });
    const std::lock_guard lock(mutex_);
    if (!reading.problem.empty()) {
      if (!is_link || reading.outcome != Reading::Outcome::absent) failures_.insert(reading.problem);
      return;
    }
    compilation_.least_trusted = std::min(compilation_.least_trusted, reading.zone);
    std::map<std::string_view, std::string> labels;
    for (auto& [terms, position] : matches) {
      for (TermView& term : terms) {
        if (term.kind == TermKind::blank)
          term.value =
              labels.try_emplace(term.value, fmt::format("{}{}_{}", blank_stem_, scope, labels.size()))
                  .first->second;
      }
      held_.add(terms, position, reading.zone);
    }
  }

  void report_problems() const {
    if (!failures_.empty() && !linked_.allow_partial)
      throw UnavailableError(fmt::format(
          "{}\nThe answer would lack what {}; --allow-partial gives it all the same",
          fmt::join(failures_, "\n"), failures_.size() == 1 ? "that source holds" : "those sources hold"));
    if (!linked_.notify) return;
    for (const std::string& failure : failures_) linked_.notify("the answer is partial, without " + failure);
    if (!passed_over_.empty())
      linked_.notify(
          fmt::format("the answer may be partial: --follow-documents or --follow-hosts stopped {} of the "
                      "links, such as {}",
                      passed_over_.size(), *passed_over_.begin()));
  }

  sparql::Compilation& compilation_;
  const sparql::Query& query_;
  const LinkedOptions& linked_;
  const std::vector<Source> sources_;
  const std::string blank_stem_ = sparql::foreign_blank_stem();
  Summaries summaries_;
  HeldTriples held_;
  web::Fetcher fetcher_;
  std::mutex mutex_;
  std::set<std::string> tried_;
  std::set<std::string> hosts_;
  std::set<std::string> passed_over_;
  std::set<std::string> failures_;
  Gathered result_;
};

}  // namespace

sparql::Pass sources_pass(LinkedOptions options, std::function<void(const Gathered&)> report) {
  return {"linked sources", sparql::Pass::Kind::required,
          [options = std::move(options), report = std::move(report)](sparql::Compilation& compilation) {
            Gathering gathering(compilation, options);
            if (compilation.trace != nullptr) {
              compilation.trace->preface += gathering.explain();
            } else {
              report(gathering.run());
            }
          }};
}

}  // namespace roost::linked
