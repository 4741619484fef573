#include "loader/inference/rule_sql.h"

#include <algorithm>
#include <utility>

#include "core/sql/format.h"
#include "loader/inference/fact_lookup.h"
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

Sql fact_columns_sql(const FactSource& facts) {
  return format_sql("{}, {}, {}", facts.subject, facts.predicate, joined(facts.object, ", "));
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

  // Of an atom that has been joined.
  const Sql& alias_of(const Atom& atom) const { return aliases_of_.at(&atom); }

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

  // Drops the starts that are in the sources, before anything is joined to them.
  void filter_start(const Atom& atom, std::vector<FactSource> sources) {
    require_exists(atom, std::move(sources), true);
    const Sql& alias = alias_of(atom);
    from_ = format_sql("({} OFFSET 0) {}", select(alias + ".*"), alias);
    conditions_.clear();
  }

  void require(Sql condition) { conditions_.push_back(std::move(condition)); }

  Sql select(const Sql& list) const {
    return format_sql("SELECT {}\nFROM {}{}", list, from_, where_sql(conditions_));
  }

 private:
  Sql next_alias() { return format_sql("a{}", aliases_++); }

  void bind(const Atom& atom, const Sql& alias) {
    aliases_of_[&atom] = alias;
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

  // For a table of facts with any predicate: the rows that an index finds for the atom. Empty if it has no
  // key.
  Sql keyed_rows(const Atom& atom, const FactSource& source) const {
    const bool by_subject = is_bound(atom.subject);
    const bool by_object = is_bound(atom.object) && !atom.of_literals &&
                           (atom.object.variable || (by_subject && atom.predicate != member_of_class));
    if (!by_subject && !by_object) return {};
    const Sql subject = by_subject ? value_of(atom.subject).front() : Sql();
    const Sql object = by_object ? value_of(atom.object).front() : Sql();
    const bool is_any = atom.predicate == other_predicates;
    if (source.is_asserted || (is_any && !bindings_.contains(predicate_variable))) {
      // The sub-select and the range keep other indexes from seeming better.
      Parts key = {by_subject ? "r.subject = " + subject : "r.object = " + object};
      if (!is_any) key.push_back(format_sql("r.predicate = (SELECT {}::bigint)", atom.predicate));
      if (by_subject && by_object) key.push_back(format_sql("r.object BETWEEN {} AND {}", object, object));
      if (!source.is_asserted && by_subject) key.resize(1);
      return format_sql("SELECT * FROM {}{} OFFSET 0", source.from, where_sql(key));
    }
    const Sql wanted = is_any ? predicate() : format_sql("{}::bigint", atom.predicate);
    if (!by_subject) return facts_by_object_sql(source.from, object, wanted);
    return by_object ? nearest_link_sql(source.from, subject, wanted, object)
                     : facts_by_subject_sql(source.from, subject, wanted);
  }

  // OFFSET keeps it a look-up for each row.
  Sql probes(const Atom& atom, std::vector<FactSource> sources) const {
    for (FactSource& source : sources) {
      if (const Sql rows = source.has_any_predicate ? keyed_rows(atom, source) : Sql(); !rows.empty())
        source.from = format_sql("({}) r", rows);
      std::ranges::move(agreement(atom, source), std::back_inserter(source.conditions));
    }
    return facts_sql(sources) + " OFFSET 0";
  }

  JoinMethod method_;
  std::map<int, Parts> bindings_;
  std::map<const Atom*, Sql> aliases_of_;
  Sql from_;
  Parts conditions_;
  int aliases_ = 0;
};

std::vector<FactSource> body_sources(const FactSources& sources, const RulePass& pass, const Atom& atom,
                                     const Sql& key) {
  const Atom& head = pass.rule.head;
  const bool may_skip_members =
      pass.adds && head.predicate == member_of_class && !head.object.variable && atom.subject == head.subject;
  if (pass.reads_only_asserted) return sources.asserted(atom, {key});
  return sources.stored(atom,
                        {key, may_skip_members ? std::optional(head.object.ids.front()) : std::nullopt});
}

// A premise that binds nothing for the others need only exist, unless it is to be shown.
enum class Premises : std::uint8_t { hidden, shown };

// Empty if the rule can have no instance.
std::optional<AtomJoin> join_premises(const Mapping& mapping, const FactSources& all_sources,
                                      const RulePass& pass, Premises premises) {
  if (!all_sources.may_apply(pass.rule)) return {};
  const Atom& head = pass.rule.head;
  std::vector<const Atom*> waiting;
  for (const Atom& atom : pass.rule.body) {
    if (&atom != pass.start) waiting.push_back(&atom);
  }
  AtomJoin join(pass.method);
  bool started = pass.start != nullptr;
  if (started) join.start(*pass.start, facts_sql({pass.start_facts}));
  if (pass.skips_asserted_start && pass.start->predicate == member_of_class && !pass.start->object.variable) {
    std::vector<FactSource> asserted = all_sources.asserted(*pass.start, {});
    if (!asserted.empty()) join.filter_start(*pass.start, std::move(asserted));
  }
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
    } else if (premises == Premises::shown || is_wanted(atom.subject) || is_wanted(atom.object)) {
      join.join(atom, std::move(sources));
    } else {
      join.require_exists(atom, std::move(sources), false);
    }
  }

  if (head.predicate == mapping.same_as_id && !head.of_literals)
    join.require(join.value_of(head.subject).front() + " <> " + join.value_of(head.object).front());
  return join;
}

Sql head_columns_sql(const AtomJoin& join, const Atom& head) {
  const Parts object = join.value_of(head.object);
  return format_sql(
      "{subject} AS s, {predicate} AS p, {object} AS o{tags}",
      arg<"subject">(join.value_of(head.subject).front()),
      arg<"predicate">(head.predicate == other_predicates ? join.predicate()
                                                          : format_sql("{}::bigint", head.predicate)),
      arg<"object">(object[0]),
      arg<"tags">(head.of_literals ? format_sql(", {} AS datatype, {} AS lang", object[1], object[2]) : ""));
}

// Matches a fact that the head has concluded, and no narrower class.
Atom exactly(const Atom& head) {
  return {head.predicate, variable_slot(0), variable_slot(1), head.of_literals};
}

}  // namespace

Sql head_facts_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass) {
  const std::optional<AtomJoin> join = join_premises(mapping, sources, pass, Premises::hidden);
  return join ? join->select("DISTINCT " + head_columns_sql(*join, pass.rule.head)) : Sql();
}

Sql conclusions_sql(const FactSources& sources, const RulePass& pass, const Sql& head_facts) {
  const Atom head = pass.ignores_masks ? exactly(pass.rule.head) : pass.rule.head;
  AtomJoin join(pass.method);
  join.start(head, head_facts + " OFFSET 0");
  Atom implied = pass.rule.head;
  implied.subject = head.subject;
  std::vector<FactSource> known =
      pass.start != nullptr ? sources.asserted(implied, {}) : sources.stored(implied, {});
  if (pass.ignores_masks && !known.empty()) join.require_exists(implied, std::exchange(known, {}), true);
  // A statement that was queued ahead of this one may store the first of their kind.
  if (pass.start != nullptr) known.push_back(sources.inferred(head));
  if (!known.empty()) join.require_exists(head, std::move(known), true);
  const Sql select = join.select(
      head.of_literals ? "a0.s, a0.p, NULL::bigint, a0.o, nullif(a0.datatype, ''), nullif(a0.lang, '')"
                       : Sql("a0.s, a0.p, a0.o, NULL::text, NULL::text, NULL::text"));
  // Thus no look-up has to step over rows that the statement itself has inserted.
  return pass.method == JoinMethod::probe ? select + " ORDER BY 1, 2, 3" : select;
}

Sql stored_conclusions_sql(const FactSources& sources, const RulePass& pass, const Sql& head_facts) {
  const Atom fact = exactly(pass.rule.head);
  AtomJoin join(pass.method);
  join.start(fact, head_facts + " OFFSET 0");
  join.require_exists(fact, {sources.inferred(fact)}, false);
  return join.select(fact_columns_sql(aliased("a0", fact.of_literals)));
}

Sql instances_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass, int limit) {
  const Atom& head = pass.rule.head;
  RulePass from_goal{pass.rule, pass.method, pass.start, aliased("goal", head.of_literals), false};
  from_goal.start_facts.from = "(SELECT) r";
  const std::optional<AtomJoin> join = join_premises(mapping, sources, from_goal, Premises::shown);
  if (!join) return {};
  Parts columns = {head_columns_sql(*join, head)};
  for (const Atom& atom : pass.rule.body) {
    const Sql& alias = join->alias_of(atom);
    columns.push_back(
        format_sql("{}, {}.asserted", fact_columns_sql(aliased(alias, atom.of_literals)), alias));
  }
  return format_sql("SELECT instance.* FROM ({}) goal, LATERAL ({} LIMIT {}) instance",
                    facts_sql({pass.start_facts}), join->select(joined(columns, ", ")), limit);
}

Sql concluded_links_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass) {
  const std::optional<AtomJoin> join = join_premises(mapping, sources, pass, Premises::shown);
  if (!join) return {};
  Parts asserted;
  for (const Atom& atom : pass.rule.body) asserted.push_back(join->alias_of(atom) + ".asserted");
  return join->select(
      format_sql("{}, {} AS asserted", head_columns_sql(*join, pass.rule.head), joined(asserted, " AND ")));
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

Sql facts_sql(const std::vector<FactSource>& sources) {
  Parts selects;
  for (const FactSource& source : sources) {
    const Parts& object = source.object;
    selects.push_back(format_sql(
        "SELECT {subject} AS s, {predicate} AS p, {object} AS o{tags}, {asserted} AS asserted FROM "
        "{from}{where}",
        arg<"asserted">(source.is_asserted), arg<"subject">(source.subject),
        arg<"predicate">(source.predicate), arg<"object">(object[0]),
        arg<"tags">(object.size() > 1 ? format_sql(", {} AS datatype, {} AS lang", object[1], object[2])
                                      : ""),
        arg<"from">(source.from), arg<"where">(where_sql(source.conditions))));
  }
  return union_all_sql(selects);
}

}  // namespace roost
