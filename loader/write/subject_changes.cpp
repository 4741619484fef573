#include "loader/write/subject_changes.h"

#include <algorithm>
#include <iterator>

#include "core/sql/array_text.h"
#include "loader/write/row_changes.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/union_all.h"

namespace roost {
namespace {

bool precedes(const Value& left, const Value& right) { return left.statement() < right.statement(); }
bool is_in_default_graph(const Value& value) { return value.graph == 0; }

// For each subject `s.id`, a row with `label` if it has a value in the table or in overflow.
Sql witness_sql(const Sql& label, const Sql& rows) {
  return format_sql("(SELECT {}::bigint FROM {} LIMIT 1)", label, rows);
}

class ChangeWorker {
 public:
  ChangeWorker(WriteTransaction& writer, SubjectReader& reader, std::vector<SubjectChange>& changes)
      : connection_(writer.connection()),
        mapping_(writer.mapping()),
        index_(writer.placement().index),
        reader_(reader),
        changes_(changes) {}

  // So far, each change has the values of its holder.
  void read(ChangeKind kind) {
    std::vector<SubjectValue> named;
    std::vector<ResourceId> may_move;
    for (const SubjectChange& change : changes_) {
      if (!change.in_map) continue;
      if (!reader_.has(change.id))
        throw InternalError("the store is damaged: map lacks id " + std::to_string(change.id) +
                            "; run `roost check`");
      const bool has_row = reader_[change.id].table.has_value();
      for (const Value& value : change.values) {
        if (has_row || value.graph != 0) named.push_back({change.id, &value});
      }
      if (has_row &&
          (kind == ChangeKind::reclassify || kind == ChangeKind::review ||
           std::ranges::any_of(change.values, [&](const Value& value) { return gives_class(value); })))
        may_move.push_back(change.id);
    }
    reader_.read_rows();
    reader_.read_named(named);
    reader_.read_homeless(may_move);
    if (reads_anything()) connection_.flush();
  }

  void apply(ChangeKind kind) {
    for (SubjectChange& change : changes_) {
      if (!change.in_map) continue;
      StoredSubject& stored = reader_[change.id];
      change.uri = stored.uri;
      change.type_set_before = stored.type_set;
      if (stored.type_set) change.unread = {mapping_.type_sets[*stored.type_set].deduced, true};
      std::vector<Value> held = std::exchange(stored.values, {});
      if (kind == ChangeKind::remove) {
        normalize_values(held);
        std::ranges::set_intersection(held, change.values, std::back_inserter(change.removed), precedes);
        change.values.clear();
        std::ranges::set_difference(held, change.removed, std::back_inserter(change.values), precedes);
        continue;
      }
      if (kind == ChangeKind::reclassify)
        std::erase_if(held, [](const Value& value) { return value.predicate == member_of_class; });
      change.values.insert(change.values.end(), held.begin(), held.end());
      normalize_values(change.values);
    }
  }

  // What a subject loses may free a column for a value in overflow, and may have been its last reason for a
  // class or for having a row.
  void follow_losses(ChangeKind kind) {
    ValueDeletions deletions;
    std::vector<SubjectValue> vacated;
    std::vector<ResourceId> may_lose_class;
    std::vector<ResourceId> may_lose_row;
    for (SubjectChange& change : changes_) {
      for (const Value& value : change.removed) {
        deletions.add(reader_, index_, value);
        const MappedProperty* property = property_of(value);
        if (property != nullptr && value.stored == Place::row && property->one_in_row() &&
            property->in_overflow)
          vacated.push_back({change.id, &value});
      }
      if (!change.type_set_before) continue;
      if (kind == ChangeKind::remove && std::ranges::none_of(change.removed, is_in_default_graph)) continue;
      const auto changes_deduced = [&](const Value& value) {
        return index_.asserted_class(value) || (gives_class(value) && !change.unread.deduced.empty());
      };
      if (kind == ChangeKind::review || std::ranges::any_of(change.removed, changes_deduced)) {
        change.unread.deduced.clear();
        may_lose_class.push_back(change.id);
      }
      if (change.unread.deduced.empty() && std::ranges::none_of(change.values, is_in_default_graph)) {
        change.unread.exist = false;
        may_lose_row.push_back(change.id);
      }
    }
    deletions.enqueue(connection_, mapping_);
    reader_.read_successors(vacated);
    const bool asks = find_domains(may_lose_class);
    find_any_value(may_lose_row);
    if (vacated.empty() && !asks && may_lose_row.empty()) return;
    connection_.flush();
    for (const auto& [subject, value] : vacated) {
      std::vector<Value>& values = change_of(subject).values;
      std::ranges::move(std::exchange(reader_[subject].values, {}), std::back_inserter(values));
      normalize_values(values);
    }
  }

 private:
  bool reads_anything() const { return std::ranges::any_of(changes_, &SubjectChange::in_map); }

  const MappedProperty* property_of(const Value& value) const {
    const std::optional<PropertyIndex> index = index_.property(value);
    return index ? &mapping_.properties[*index] : nullptr;
  }

  bool gives_class(const Value& value) const {
    const MappedProperty* property = property_of(value);
    return index_.asserted_class(value) || (property != nullptr && !property->declared.deduced.empty());
  }

  SubjectChange& change_of(ResourceId id) {
    return *std::ranges::lower_bound(changes_, id, {}, &SubjectChange::id);
  }

  Sql side_witness(const MappedProperty& property, PropertyIndex label) const {
    return witness_sql(Sql(label), side_rows_sql(mapping_, property) + " WHERE id = s.id");
  }

  Sql overflow_witness(PropertyIndex label, const Sql& condition) const {
    return witness_sql(Sql(label),
                       mapping_.sql("{schema}.overflow WHERE subject = s.id AND graph IS NULL{}", condition));
  }

  void find_witnesses(const std::vector<ResourceId>& ids, const Sql& witnesses,
                      const std::function<void(UnreadValues&, PropertyIndex)>& take) {
    connection_.enqueue(
        format_sql("SELECT s.id, w.* FROM unnest($1::bigint[]) s(id), LATERAL ({}) w", witnesses),
        {number_array(ids)}, [this, take](const Rows& rows) {
          for (int row = 0; row < rows.size(); ++row)
            take(change_of(rows.integer(row, 0)).unread, static_cast<PropertyIndex>(rows.integer(row, 1)));
        });
  }

  // Of the properties that the subjects still have outside their rows. Returns whether it has to ask.
  bool find_domains(const std::vector<ResourceId>& ids) {
    if (ids.empty()) return false;
    std::vector<Sql> witnesses;
    for (PropertyIndex index = 0; index < mapping_.properties.size(); ++index) {
      const MappedProperty& property = mapping_.properties[index];
      if (property.declared.deduced.empty()) continue;
      if (property.populated) witnesses.push_back(side_witness(property, index));
      if (property.in_overflow)
        witnesses.push_back(overflow_witness(index, " AND predicate = " + Sql(property.id)));
    }
    if (witnesses.empty()) return false;
    find_witnesses(ids, union_all_sql(witnesses), [this](UnreadValues& unread, PropertyIndex index) {
      insert_all(unread.deduced, mapping_.properties[index].declared.deduced);
    });
    return true;
  }

  void find_any_value(const std::vector<ResourceId>& ids) {
    if (ids.empty()) return;
    std::vector<Sql> witnesses = {overflow_witness(0, "")};
    for (const MappedProperty& property : mapping_.properties) {
      if (property.populated) witnesses.push_back(side_witness(property, 0));
    }
    find_witnesses(ids, format_sql("SELECT * FROM ({}) each_place LIMIT 1", union_all_sql(witnesses)),
                   [](UnreadValues& unread, PropertyIndex /*label*/) { unread.exist = true; });
  }

  Connection& connection_;
  const Mapping& mapping_;
  const MappingIndex& index_;
  SubjectReader& reader_;
  std::vector<SubjectChange>& changes_;
};

}  // namespace

std::vector<SubjectChange> work_out_changes(WriteTransaction& writer, SubjectReader& reader, ChangeKind kind,
                                            std::span<const Holder> holders,
                                            std::span<const NewResource> new_resources) {
  std::vector<SubjectChange> changes;
  changes.reserve(holders.size());
  std::vector<ResourceId> known;
  for (const Holder& holder : holders) {
    SubjectChange& change = changes.emplace_back(SubjectChange{holder.id});
    unpack_values(holder.values, change.values);
    normalize_values(change.values);
    const auto fresh = std::ranges::lower_bound(new_resources, holder.id, {}, &NewResource::id);
    change.in_map = fresh == new_resources.end() || fresh->id != holder.id;
    if (change.in_map) {
      known.push_back(holder.id);
    } else {
      change.uri = fresh->uri;
    }
  }
  if (known.empty()) return changes;
  writer.plan_for_keys();
  reader.find(known);
  ChangeWorker worker(writer, reader, changes);
  worker.read(kind);
  worker.apply(kind);
  if (kind != ChangeKind::add) worker.follow_losses(kind);
  return changes;
}

}  // namespace roost
