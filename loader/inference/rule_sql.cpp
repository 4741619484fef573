#include "loader/inference/rule_sql.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/sql/format.h"
#include "mapper/storage/row_addresses.h"
#include "mapper/storage/union_all.h"

namespace roost {
namespace {

using Parts = std::vector<Sql>;

// The variable that the atoms with `other_predicates` share.
constexpr int predicate_variable = -1;

Sql where_sql(const Parts& conditions) {
  return conditions.empty() ? "" : format_sql(" WHERE {}", joined(conditions, " AND "));
}

// The columns of facts_sql under an alias.
FactSource aliased(const Sql& alias, bool of_literals) {
  FactSource facts{.subject = alias + ".s", .predicate = alias + ".p", .object = {alias + ".o"}};
  if (of_literals) facts.object.insert(facts.object.end(), {alias + ".datatype", alias + ".lang"});
  return facts;
}

std::vector<std::pair<int, Parts>> variable_parts(const Atom& atom, const FactSource& facts) {
  std::vector<std::pair<int, Parts>> found;
  if (atom.subject.variable) found.push_back({*atom.subject.variable, {facts.subject}});
  if (atom.predicate == other_predicates) found.push_back({predicate_variable, {facts.predicate}});
  if (atom.object.variable) found.emplace_back(*atom.object.variable, facts.object);
  return found;
}

bool mentions(const Atom& atom, int variable) {
  return atom.subject.variable == variable || atom.object.variable == variable ||
         (atom.predicate == other_predicates && variable == predicate_variable);
}

// Joins atoms one by one.
class AtomJoin {
 public:
  explicit AtomJoin(JoinMethod method) : method_(method) {}

  bool is_bound(const Slot& slot) const { return !slot.variable || bindings_.contains(*slot.variable); }
  Parts value_of(const Slot& slot) const {
    return slot.variable ? bindings_.at(*slot.variable) : constant_parts(slot);
  }
  const Sql& predicate() const { return bindings_.at(predicate_variable).front(); }

  Sql object_key(const Atom& atom) const {
    return method_ == JoinMethod::probe && is_bound(atom.object) && !is_bound(atom.subject)
               ? value_of(atom.object).front()
               : "";
  }

  void start(const Atom& atom, const Sql& select) {
    const Sql alias = next_alias();
    from_ = format_sql("({}) {}", select, alias);
    bind(atom, alias);
  }

  void join(const Atom& atom, std::vector<FactSource> sources) {
    const Sql alias = next_alias();
    if (method_ == JoinMethod::probe) {
      from_ += format_sql("\nCROSS JOIN LATERAL ({}) {}", probes(atom, std::move(sources)), alias);
    } else {
      from_ += format_sql("\nCROSS JOIN ({}) {}", facts_sql(sources), alias);
      std::ranges::move(agreement(atom, aliased(alias, atom.of_literals)), std::back_inserter(conditions_));
    }
    bind(atom, alias);
  }

  void require_exists(const Atom& atom, std::vector<FactSource> sources, bool negated) {
    const Sql alias = next_alias();
    conditions_.push_back(
        format_sql("{}EXISTS ({})", negated ? Sql("NOT ") : "",
                   method_ == JoinMethod::probe
                       ? probes(atom, std::move(sources))
                       : format_sql("SELECT FROM ({}) {}{}", facts_sql(sources), alias,
                                    where_sql(agreement(atom, aliased(alias, atom.of_literals))))));
  }

  void require(Sql condition) { conditions_.push_back(std::move(condition)); }

  Sql select(const Sql& list) const {
    return format_sql("SELECT {}\nFROM {}{}", list, from_, where_sql(conditions_));
  }

 private:
  Sql next_alias() { return format_sql("a{}", aliases_++); }

  void bind(const Atom& atom, const Sql& alias) {
    for (auto& [variable, parts] : variable_parts(atom, aliased(alias, atom.of_literals)))
      bindings_.try_emplace(variable, std::move(parts));
  }

  Parts agreement(const Atom& atom, const FactSource& facts) const {
    Parts conditions;
    for (const auto& [variable, parts] : variable_parts(atom, facts)) {
      const auto bound = bindings_.find(variable);
      for (std::size_t at = 0; bound != bindings_.end() && at < parts.size(); ++at)
        conditions.push_back(parts[at] + " = " + bound->second[at]);
    }
    return conditions;
  }

  // For a table of facts with any predicate: a condition that only the right index can serve well, even if
  // the facts of this very change have outdated the statistics. Hence the sub-select and the range.
  Sql index_key(const Atom& atom) const {
    const bool by_subject = is_bound(atom.subject);
    const bool by_object = atom.object.variable && is_bound(atom.object) && !atom.of_literals;
    if (!by_subject && !by_object) return {};
    Parts key;
    if (by_subject) key.push_back("r.subject = " + value_of(atom.subject).front());
    if (atom.predicate != other_predicates)
      key.push_back(format_sql("r.predicate = (SELECT {}::bigint)", atom.predicate));
    if (by_object) {
      const Sql object = value_of(atom.object).front();
      key.push_back(by_subject ? format_sql("r.object BETWEEN {} AND {}", object, object)
                               : "r.object = " + object);
    }
    return where_sql(key);
  }

  // OFFSET keeps it a look-up for each row.
  Sql probes(const Atom& atom, std::vector<FactSource> sources) const {
    const Sql key = index_key(atom);
    for (FactSource& source : sources) {
      if (source.has_any_predicate && !key.empty())
        source.from = format_sql("(SELECT * FROM {}{} OFFSET 0) r", source.from, key);
      std::ranges::move(agreement(atom, source), std::back_inserter(source.conditions));
    }
    return facts_sql(sources) + " OFFSET 0";
  }

  JoinMethod method_;
  std::map<int, Parts> bindings_;
  Sql from_;
  Parts conditions_;
  int aliases_ = 0;
};

std::vector<FactSource> body_sources(const FactSources& sources, const RulePass& pass, const Atom& atom,
                                     const Sql& key) {
  const Atom& head = pass.rule.head;
  const bool may_skip_members = pass.gone.empty() && head.predicate == member_of_class &&
                                !head.object.variable && atom.subject == head.subject;
  std::vector<FactSource> all =
      sources.stored(atom, {key, may_skip_members ? std::optional(head.object.ids.front()) : std::nullopt});
  if (!pass.gone.empty()) all.push_back(sources.listed(pass.gone, atom, key));
  return all;
}

}  // namespace

Sql head_facts_sql(const Mapping& mapping, const FactSources& all_sources, const RulePass& pass) {
  if (!all_sources.may_apply(pass.rule)) return {};
  const Atom& head = pass.rule.head;
  std::vector<const Atom*> waiting;
  for (const Atom& atom : pass.rule.body) {
    if (&atom != pass.start) waiting.push_back(&atom);
  }
  AtomJoin join(pass.method);
  bool started = pass.start != nullptr;
  if (started) join.start(*pass.start, facts_sql({pass.start_facts}));
  while (!waiting.empty()) {
    const auto next = std::ranges::max_element(waiting, {}, [&](const Atom* atom) {
      const auto is_joined = [&](const Slot& slot) { return slot.variable && join.is_bound(slot); };
      return std::tuple(is_joined(atom->subject) || is_joined(atom->object),
                        join.is_bound(atom->subject) && join.is_bound(atom->object),
                        is_joined(atom->subject));
    });
    const Atom& atom = **next;
    waiting.erase(next);
    std::vector<FactSource> sources = body_sources(all_sources, pass, atom, join.object_key(atom));
    if (sources.empty()) return {};
    const auto is_wanted = [&](const Slot& slot) {
      const auto has_it = [&](const Atom* other) { return mentions(*other, *slot.variable); };
      return !join.is_bound(slot) && (has_it(&head) || std::ranges::any_of(waiting, has_it));
    };
    if (!std::exchange(started, true)) {
      join.start(atom, facts_sql(sources));
    } else if (is_wanted(atom.subject) || is_wanted(atom.object)) {
      join.join(atom, std::move(sources));
    } else {
      join.require_exists(atom, std::move(sources), false);
    }
  }

  const Sql subject = join.value_of(head.subject).front();
  const Parts object = join.value_of(head.object);
  if (head.predicate == mapping.same_as_id && !head.of_literals)
    join.require(subject + " <> " + object.front());
  return join.select(format_sql(
      "DISTINCT {subject} AS s, {predicate} AS p, {object} AS o{tags}", arg<"subject">(subject),
      arg<"predicate">(head.predicate == other_predicates ? join.predicate()
                                                          : format_sql("{}::bigint", head.predicate)),
      arg<"object">(object[0]),
      arg<"tags">(head.of_literals ? format_sql(", {} AS datatype, {} AS lang", object[1], object[2]) : "")));
}

Sql conclusions_sql(const FactSources& sources, const RulePass& pass, const Sql& head_facts) {
  const Atom& head = pass.rule.head;
  std::vector<FactSource> known;
  if (pass.gone.empty()) known = sources.stored(head, {});
  AtomJoin join(pass.method);
  join.start(head, head_facts + " OFFSET 0");
  if (!known.empty()) join.require_exists(head, std::move(known), true);
  return join.select(head.of_literals
                         ? "a0.s, a0.p, NULL::bigint, a0.o, nullif(a0.datatype, ''), nullif(a0.lang, '')"
                         : Sql("a0.s, a0.p, a0.o, NULL::text, NULL::text, NULL::text"));
}

Sql planner_settings(std::optional<JoinMethod> method) {
  const auto only_for = [&](JoinMethod wanted) {
    return !method ? "DEFAULT" : method == wanted ? Sql("on") : "off";
  };
  return format_sql(
      "SET LOCAL enable_nestloop = {probe}; SET LOCAL enable_hashjoin = {hash}; SET LOCAL enable_seqscan = "
      "{hash}; "
      "SET LOCAL enable_mergejoin = {merge};",
      arg<"probe">(only_for(JoinMethod::probe)), arg<"hash">(only_for(JoinMethod::hash)),
      arg<"merge">(method ? Sql("off") : "DEFAULT"));
}

Sql join_sql(JoinMethod method, const Sql& table, const Sql& alias, const Sql& key, const Sql& rest) {
  const Sql rows = addressed_rows_sql(table, alias);
  return method == JoinMethod::probe
             ? format_sql("LATERAL ({rows} WHERE {key} OFFSET 0) {alias} ON {rest}", arg<"rows">(rows),
                          arg<"key">(key), arg<"alias">(alias), arg<"rest">(rest))
             : format_sql("({rows}) {alias} ON {key} AND {rest}", arg<"rows">(rows), arg<"alias">(alias),
                          arg<"key">(key), arg<"rest">(rest));
}

Sql facts_sql(const std::vector<FactSource>& sources) {
  Parts selects;
  for (const FactSource& source : sources) {
    const Parts& object = source.object;
    selects.push_back(format_sql(
        "SELECT {subject} AS s, {predicate} AS p, {object} AS o{tags} FROM {from}{where}",
        arg<"subject">(source.subject), arg<"predicate">(source.predicate), arg<"object">(object[0]),
        arg<"tags">(object.size() > 1 ? format_sql(", {} AS datatype, {} AS lang", object[1], object[2])
                                      : ""),
        arg<"from">(source.from), arg<"where">(where_sql(source.conditions))));
  }
  return union_all_sql(selects);
}

}  // namespace roost
