#include "mapper/rules/identity_rules.h"

namespace roost {

std::vector<Rule> identity_rules(const Mapping& mapping) {
  const Slot name = variable_slot(0);
  const Slot twin = variable_slot(1);
  const Slot other = variable_slot(2);
  const Atom same{mapping.same_as_id, name, twin};
  std::vector<Rule> rules = {{same, {{mapping.same_as_id, twin, name}}},
                             {same, {{mapping.same_as_id, name, other}, {mapping.same_as_id, other, twin}}}};
  const auto share_as_subject = [&](ResourceId predicate, bool of_literals) {
    rules.push_back({{predicate, twin, other, of_literals},
                     {same, {predicate, name, other, of_literals}},
                     Sharing::as_subject});
  };
  const auto share_links = [&](ResourceId predicate) {
    share_as_subject(predicate, false);
    rules.push_back({{predicate, other, twin}, {same, {predicate, other, name}}, Sharing::as_object});
  };

  for (const ResourceId predicate : {member_of_class, mapping.type_id}) share_as_subject(predicate, false);
  for (const ResourceId predicate : {mapping.type_id, mapping.same_as_id, other_predicates})
    share_as_subject(predicate, true);
  share_links(other_predicates);
  for (const MappedProperty& property : mapping.properties) {
    if (property.id == mapping.same_as_id) continue;
    share_as_subject(property.id, true);
    if (!property.entailed.read_as) share_links(property.id);
  }
  return rules;
}

}  // namespace roost
