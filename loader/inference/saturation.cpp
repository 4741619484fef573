#include "loader/inference/saturation.h"

#include <algorithm>

#include "loader/inference/closure_sql.h"
#include "loader/inference/propagation.h"

namespace roost {
namespace {

// Without indexes each rule scans roost_inferred, and with them each fact costs as much as many scans of it.
constexpr std::size_t most_rules_without_indexes = 100;

// A rule tells nothing new to an atom if it asks as much of its own subject: a student was a person before.
bool presupposes(const FactSources& sources, const Rule& rule, const Atom& wanted) {
  if (wanted.predicate != member_of_class) return false;
  return std::ranges::any_of(rule.body, [&](const Atom& atom) {
    return atom.predicate == member_of_class && atom.subject == rule.head.subject &&
           std::ranges::all_of(atom.object.ids, [&](ResourceId id) {
             return sources.matches(wanted, member_of_class, false, id);
           });
  });
}

// For each rule, those that read what it concludes.
std::vector<std::vector<std::size_t>> find_readers(RuleProgram& program) {
  std::vector<std::vector<std::size_t>> readers;
  for (const Rule& rule : program.rules()) {
    std::vector<std::size_t>& own = readers.emplace_back();
    for (const RuleAtom at : program.uses(kind_of(rule.head)).in_bodies) {
      const bool both_close =
          program.closes_relation(rule) && program.closes_relation(program.rules()[at.rule]);
      if (!both_close && !presupposes(program.sources(), rule, program.atom(at))) own.push_back(at.rule);
    }
  }
  return readers;
}

// Each rule comes before its readers, unless they form a cycle.
std::vector<std::size_t> order_of_rules(const std::vector<std::vector<std::size_t>>& readers) {
  std::vector<std::size_t> finished;
  std::vector<bool> is_seen(readers.size());
  std::vector<std::pair<std::size_t, std::size_t>> path;  // rules, and how many of their readers are done
  const auto visit = [&](std::size_t rule) {
    if (!is_seen[rule]) path.emplace_back(rule, 0);
    is_seen[rule] = true;
  };
  for (std::size_t root = 0; root < readers.size(); ++root) {
    for (visit(root); !path.empty();) {
      auto& [rule, done] = path.back();
      if (done < readers[rule].size()) {
        visit(readers[rule][done++]);
      } else {
        finished.push_back(rule);
        path.pop_back();
      }
    }
  }
  return {finished.rbegin(), finished.rend()};
}

bool has_inputs(const FactSources& sources, const Rule& rule) {
  return sources.may_apply(rule) &&
         std::ranges::none_of(rule.body, [&](const Atom& atom) { return sources.stored(atom, {}).empty(); });
}

// The rules of owl:sameAs have not run, so all of its links are news.
void add_same_as_links(RuleRunner& runner, Facts& news) {
  const RuleProgram& program = runner.program();
  const Atom links = symmetry_of(program.mapping().same_as_id).head;
  std::erase_if(news, [&](const Fact& fact) { return fact.kind() == kind_of(links); });
  const std::vector<FactSource> sources = program.sources().stored(links, {});
  if (sources.empty()) return;
  runner.run(facts_sql(sources), JoinMethod::hash, {}, [&](const Rows& rows) {
    for (int row = 0; row < rows.size(); ++row)
      news.push_back({rows.integer(row, 0), links.predicate, rows.integer(row, 2)});
  });
}

}  // namespace

void saturate(RuleRunner& runner, const std::function<void()>& index_facts) {
  RuleProgram& program = runner.program();
  const std::size_t busy_rules = std::ranges::count_if(
      program.rules(), [&](const Rule& rule) { return has_inputs(program.sources(), rule); });
  if (busy_rules > most_rules_without_indexes) index_facts();

  const std::vector<std::vector<std::size_t>> readers = find_readers(program);
  std::vector<bool> has_run(readers.size());
  News news;
  for (const std::size_t number : order_of_rules(readers)) {
    const Rule& rule = program.rules()[number];
    has_run[number] = true;
    const bool is_late =
        std::ranges::any_of(readers[number], [&](std::size_t reader) { return has_run[reader]; });
    if (is_transitivity(rule)) {
      runner.close_everywhere(program.relations().at(rule.head.predicate),
                              is_late ? &news.closed_links : nullptr);
    } else if (!program.closes_relation(rule)) {
      runner.apply_everywhere(rule, is_late ? &news.facts : nullptr);
    }
  }

  if (busy_rules <= most_rules_without_indexes) index_facts();
  std::erase_if(news.closed_links,
                [&](const Fact& link) { return link.predicate == program.mapping().same_as_id; });
  add_same_as_links(runner, news.facts);
  propagate(runner, std::move(news));
}

}  // namespace roost
