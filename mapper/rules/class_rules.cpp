#include "mapper/rules/class_rules.h"

#include <algorithm>

#include "mapper/planning/hierarchy.h"
#include "mapper/sorted_list.h"

// An anonymous class is unfolded into the bodies of the rules that ask for it. Its members are stored only
// where a rule concludes them, or where unfolding would make too many rules.
namespace roost {
namespace {

using Body = std::vector<Atom>;
using Bodies = std::vector<Body>;  // alternatives

constexpr std::size_t max_unfolded_atoms = 48;
constexpr std::size_t max_alternatives = 16;

Atom member(int variable, std::vector<ResourceId> classes) {
  return {member_of_class, variable_slot(variable), {.ids = std::move(classes)}};
}

Bodies product(const Bodies& left, const Bodies& right) {
  Bodies all;
  for (const Body& first : left) {
    for (const Body& second : right) {
      Body& both = all.emplace_back(first);
      both.insert(both.end(), second.begin(), second.end());
    }
  }
  return all;
}

ResourceId hidden_class(ExpressionId id) { return -static_cast<ResourceId>(id); }

class ClassRuleWriter {
 public:
  ClassRuleWriter(const Terminology& terminology, const Classification& classification,
                  const Mapping& mapping, const RuleVocabulary& vocabulary)
      : terminology_(terminology),
        expressions_(terminology.expressions),
        classification_(classification),
        mapping_(mapping),
        vocabulary_(vocabulary),
        subclasses_(expressions_.size()),
        concluded_(expressions_.size()),
        stored_whole_(expressions_.size()) {
    for (ClassIndex index = 0; index < mapping.classes.size(); ++index)
      class_of_id_[mapping.classes[index].id] = index;
    for (ExpressionId id = 0; id < expressions_.size(); ++id) {
      if (!is(id, Kind::named)) continue;
      for (const ExpressionId wider : classification.wider(id)) {
        if (!is(wider, Kind::named)) subclasses_[wider].push_back(representative(id));
      }
    }
  }

  std::vector<Rule> run() && {
    std::vector<std::pair<ExpressionId, ExpressionId>> inclusions;
    std::ranges::copy_if(terminology_.inclusions, std::back_inserter(inclusions), [&](const auto& inclusion) {
      return !is(inclusion.first, Kind::named) && inclusion.first != top_expression;
    });
    for (const auto& inclusion : inclusions) note_concluded(inclusion.second);
    for (const ClassExpression& expression : expressions_) {
      if (expression.kind == Kind::only_values) note_concluded(expression.operands.front());
    }
    for (const auto& [narrower, wider] : inclusions) conclude(constructed(narrower, 0), wider, 0);
    for (ExpressionId id = 0; id < expressions_.size(); ++id) write_restriction(id);
    return std::move(rules_);
  }

 private:
  using Kind = ClassExpression::Kind;

  bool is(ExpressionId id, Kind kind) const { return expressions_[id].kind == kind; }
  bool is_universal(ExpressionId id) const {
    return !is(id, Kind::named) && has(classification_.wider(top_expression), id);
  }
  ClassIndex representative(ExpressionId named) const {
    return mapping_.classes[vocabulary_.class_index(expressions_[named].term.value)].representative;
  }

  // The fewest classes that tell all that follows from being in `id`.
  std::vector<ResourceId> conclusions(ExpressionId id) const {
    if (is(id, Kind::named)) return {mapping_.classes[representative(id)].id};
    std::vector<ClassIndex> named;
    std::vector<ExpressionId> implied = classification_.wider(top_expression);
    for (const ExpressionId wider : classification_.wider(id)) {
      if (!is(wider, Kind::named)) continue;
      named.push_back(representative(wider));
      insert_all(implied, classification_.wider(wider));
    }
    std::vector<ResourceId> classes;
    for (const ClassIndex index : most_specific(mapping_, named))
      classes.push_back(mapping_.classes[index].id);
    for (const ExpressionId wider : classification_.wider(id)) {
      if (!has(implied, wider) && !is(wider, Kind::all_of)) classes.push_back(hidden_class(wider));
    }
    return classes;
  }

  void note_concluded(ExpressionId id) {
    for (const ResourceId concluded : conclusions(id)) {
      if (concluded < 0) concluded_[-concluded] = true;
    }
  }

  // The ways to be in an anonymous class without having the values that it asks for.
  Bodies declared(ExpressionId id, int variable) const {
    if (is_universal(id)) return {{}};
    std::vector<ClassIndex> below = subclasses_[id];
    sort_unique(below);
    std::vector<ResourceId> classes;
    for (const ClassIndex index : below) {
      if (std::ranges::none_of(mapping_.classes[index].parents,
                               [&](ClassIndex parent) { return has(below, parent); }))
        classes.push_back(mapping_.classes[index].id);
    }
    if (concluded_[id]) classes.push_back(hidden_class(id));
    return classes.empty() ? Bodies{} : Bodies{{member(variable, std::move(classes))}};
  }

  // The ways to be in it by having them.
  Bodies constructed(ExpressionId id, int variable) {
    const ClassExpression& expression = expressions_[id];
    Bodies ways;
    if (expression.kind == Kind::has_value) {
      ways = {{vocabulary_.has_value(expression.role, variable, expression.term)}};
    } else if (expression.kind == Kind::some_values) {
      const int value = ++variables_;
      ways = values_of(expression, variable, value);
      if (expression.operands.front() == top_expression && !expression.role.inverse)
        ways.push_back(
            {vocabulary_.literal(expression.role.iri, variable_slot(variable), variable_slot(value))});
    } else if (expression.kind == Kind::any_of) {
      for (const ExpressionId operand : expression.operands) {
        if (!is(operand, Kind::named))
          std::ranges::move(members(operand, variable), std::back_inserter(ways));
      }
    } else if (expression.kind == Kind::all_of) {
      ways = {{}};
      for (const ExpressionId operand : expression.operands) {
        const Bodies next = members(operand, variable);
        const bool too_many = next.size() > 1 && ways.size() * next.size() > max_alternatives;
        ways = product(ways, too_many ? stored_whole(operand, next, variable) : next);
      }
    }
    return ways;
  }

  Bodies values_of(const ClassExpression& restriction, int subject, int value) {
    return product({{vocabulary_.link(restriction.role, variable_slot(subject), variable_slot(value))}},
                   members(restriction.operands.front(), value));
  }

  Bodies members(ExpressionId id, int variable) {
    if (is(id, Kind::named)) return {{member(variable, conclusions(id))}};
    if (is_universal(id)) return {{}};
    if (stored_whole_[id]) return {{member(variable, {hidden_class(id)})}};
    if (unprovable_.contains(id)) return {};
    Bodies ways = constructed(id, variable);
    if (!is(id, Kind::all_of)) std::ranges::move(declared(id, variable), std::back_inserter(ways));
    if (ways.empty()) unprovable_.insert(id);
    std::size_t atoms = 0;
    for (const Body& way : ways) atoms += way.size();
    return atoms > max_unfolded_atoms ? stored_whole(id, ways, variable) : ways;
  }

  Bodies stored_whole(ExpressionId id, const Bodies& ways, int variable) {
    const Atom stored = member(variable, {hidden_class(id)});
    stored_whole_[id] = true;
    add_rules(ways, stored);
    return {{stored}};
  }

  void write_restriction(ExpressionId id) {
    const ClassExpression& expression = expressions_[id];
    const int first = ++variables_;
    const int second = ++variables_;
    if (expression.kind == Kind::has_value) {
      add_rules(declared(id, 0), vocabulary_.has_value(expression.role, 0, expression.term));
    } else if (expression.kind == Kind::only_values) {
      const Atom link = vocabulary_.link(expression.role, variable_slot(0), variable_slot(first));
      conclude(product(declared(id, 0), {{link}}), expression.operands.front(), first);
    } else if (expression.kind == Kind::at_most_one && !declared(id, 0).empty()) {
      const Bodies two_values = product(values_of(expression, 0, first), values_of(expression, 0, second));
      add_rules(product(declared(id, 0), two_values), vocabulary_.same(first, second));
      if (!is_universal(id) || !expression.role.inverse || expression.operands.front() != top_expression)
        return;
      const auto has_key = [&](int subject) {
        return vocabulary_.literal(expression.role.iri, variable_slot(subject), variable_slot(0));
      };
      add_rules({{has_key(first), has_key(second)}}, vocabulary_.same(first, second));
    }
  }

  void conclude(const Bodies& ways, ExpressionId wider, int variable) {
    for (const ResourceId id : conclusions(wider)) add_rules(ways, member(variable, {id}));
  }

  bool implies(const Atom& atom, const Atom& head) const {
    if (atom.predicate != member_of_class || head.predicate != member_of_class ||
        atom.subject != head.subject)
      return false;
    const ResourceId wider = head.object.ids.front();
    return std::ranges::all_of(atom.object.ids, [&](ResourceId id) {
      return id == wider ||
             (id > 0 && wider > 0 && mapping_.is_subclass(class_of_id_.at(id), class_of_id_.at(wider)));
    });
  }

  void add_rules(const Bodies& ways, const Atom& head) {
    for (const Body& body : ways) {
      if (!body.empty() && std::ranges::none_of(body, [&](const Atom& atom) { return implies(atom, head); }))
        rules_.push_back({head, body});
    }
  }

  const Terminology& terminology_;
  const std::vector<ClassExpression>& expressions_;
  const Classification& classification_;
  const Mapping& mapping_;
  const RuleVocabulary& vocabulary_;
  std::map<ResourceId, ClassIndex> class_of_id_;
  std::vector<std::vector<ClassIndex>> subclasses_;  // these three are by anonymous expression
  std::vector<bool> concluded_;
  std::vector<bool> stored_whole_;
  std::set<ExpressionId> unprovable_;  // remembered, since one part may be shared by very many wholes
  int variables_ = 0;
  std::vector<Rule> rules_;
};

// Drops the rules for hidden classes that no other rule asks for.
void drop_idle_rules(std::vector<Rule>& rules) {
  for (bool dropped = true; dropped;) {
    std::set<ResourceId> asked;
    for (const Rule& rule : rules) {
      for (const Atom& atom : rule.body) asked.insert(atom.object.ids.begin(), atom.object.ids.end());
    }
    dropped = std::erase_if(rules, [&](const Rule& rule) {
                const std::vector<ResourceId>& ids = rule.head.object.ids;
                return !ids.empty() && ids.front() < 0 && !asked.contains(ids.front());
              }) > 0;
  }
}

}  // namespace

std::vector<Rule> class_rules(const Terminology& terminology, const Classification& classification,
                              const Mapping& mapping, const RuleVocabulary& vocabulary) {
  std::vector<Rule> rules = ClassRuleWriter(terminology, classification, mapping, vocabulary).run();
  drop_idle_rules(rules);
  return rules;
}

}  // namespace roost
