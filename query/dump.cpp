#include "query/dump.h"

#include <fmt/core.h>

#include "core/rdf/vocabulary.h"
#include "mapper/values/stored_text.h"
#include "mapper/values/value_sql.h"
#include "query/terms/term_text.h"

namespace roost {
namespace {

using sparql::resource_from_text;

// Joins let the planner hash or memoise, but it is slow to plan many of them.
constexpr int max_dump_joins = 12;

// A SELECT that decodes stored values, and the way back from its fields to terms.
class DumpSelect {
 public:
  DumpSelect(const Mapping& mapping, std::string from) : mapping_(mapping), from_(std::move(from)) {}

  void add(const std::string& expression) { list_ += (list_.empty() ? "" : ", ") + expression; }

  void add_resource(const std::string& id) {
    const std::string map = mapping_.qualified("map");
    if (++joins_ > max_dump_joins) return add(fmt::format("(SELECT uri FROM {} WHERE id = {})", map, id));
    from_ += fmt::format(" LEFT JOIN {0} m{1} ON m{1}.id = {2}", map, joins_, id);
    add(fmt::format("m{}.uri", joins_));
  }

  void add_value(const MappedProperty& property, const ValueColumns& columns) {
    if (property.type == ValueType::resource) return add_resource(columns.value);
    add(lexical_sql(property, columns));
    if (!property.companions.datatype.empty()) add(datatype_sql(property, columns));
    if (!property.companions.language.empty()) add(language_sql(columns));
  }

  // Reads the fields that add_value made, and moves `field` past them.
  std::optional<TermView> read_value(const MappedProperty& property, Fields::const_iterator& field) {
    const std::optional<std::string_view> text = *field++;
    std::string_view datatype = property.datatype;
    std::string_view language;
    if (!property.companions.datatype.empty()) datatype = (field++)->value_or("");
    if (!property.companions.language.empty()) language = (field++)->value_or("");
    if (!text) return std::nullopt;
    if (property.type == ValueType::resource) return resource_from_text(*text);
    return TermView{TermKind::literal, from_stored_text(*text, storage_), language.empty() ? datatype : "",
                    language};
  }

  std::string sql() const { return fmt::format("SELECT {} FROM {}", list_, from_); }

 private:
  const Mapping& mapping_;
  std::string from_;
  std::string list_;
  int joins_ = 0;
  std::string storage_;
};

TermView iri_view(std::string_view iri) { return {TermKind::iri, iri}; }

class Dumper {
 public:
  Dumper(Connection& connection, const Mapping& mapping, const StatementConsumer& consume, DumpScope scope)
      : connection_(connection), mapping_(mapping), consume_(consume) {
    for (const TypeSet& type_set : mapping.type_sets)
      classes_.push_back(scope == DumpScope::asserted ? type_set.asserted
                                                      : mapping.visible_classes(type_set));
  }

  void class_table(const ClassTable& table) {
    const std::string from = "ONLY " + mapping_.qualified(table.name) + " t";
    DumpSelect select(mapping_, from);
    select.add("t.uri, t.type_set");
    std::vector<const MappedProperty*> columns;
    for (const PropertyIndex index : table.properties) {
      const MappedProperty& property = mapping_.properties[index];
      if (property.storage != Storage::column) continue;
      columns.push_back(&property);
      select.add_value(property, value_columns(property, "t"));
    }
    connection_.stream(select.sql(), [&](const Fields& fields) {
      const TermView subject = resource_from_text(fields[0].value_or(""));
      for (const ClassIndex index : classes_.at(std::stoul(std::string(fields[1].value_or(""))))) {
        consume_(subject, iri_view(rdf::type), iri_view(mapping_.classes[index].iri), std::nullopt);
      }
      auto field = fields.begin() + 2;
      for (const MappedProperty* property : columns) {
        if (const auto object = select.read_value(*property, field)) {
          consume_(subject, iri_view(property->iri), *object, std::nullopt);
        }
      }
    });
    for (const PropertyIndex index : table.properties) {
      const MappedProperty& property = mapping_.properties[index];
      if (property.storage != Storage::array) continue;
      const UnnestedValues values = unnest_values(property, "t", "e");
      DumpSelect elements(mapping_, from + " CROSS JOIN " + values.from_item);
      elements.add("t.uri");
      pairs(property, elements, values.columns);
    }
  }

  void side_table(const MappedProperty& property) {
    DumpSelect select(mapping_, mapping_.qualified(property.table_name) + " t");
    select.add_resource("t.id");
    pairs(property, select, value_columns(property, "t"));
  }

  // For overflow and roost_inferred. `rest` follows WHERE.
  void loose_statements(const char* table, const std::string& rest, bool named = false) {
    DumpSelect select(mapping_, mapping_.qualified(table) + " t");
    for (const char* id : {"t.subject", "t.predicate", "t.object"}) select.add_resource(id);
    named ? select.add_resource("t.graph") : select.add("NULL");
    select.add("t.lexical, t.datatype, t.lang");
    std::string storage;
    connection_.stream(select.sql() + " WHERE " + rest, [&](const Fields& fields) {
      const auto text = [&](std::size_t index) { return fields[index].value_or(""); };
      const TermView object =
          fields[2] ? resource_from_text(text(2))
                    : TermView{TermKind::literal, from_stored_text(text(4), storage), text(5), text(6)};
      consume_(resource_from_text(text(0)), iri_view(text(1)), object,
               named ? std::optional(resource_from_text(text(3))) : std::nullopt);
    });
  }

 private:
  // `select` has the subject so far.
  void pairs(const MappedProperty& property, DumpSelect& select, const ValueColumns& columns) {
    select.add_value(property, columns);
    connection_.stream(select.sql(), [&](const Fields& fields) {
      auto field = fields.begin() + 1;
      if (const auto object = select.read_value(property, field)) {
        consume_(resource_from_text(fields[0].value_or("")), iri_view(property.iri), *object, std::nullopt);
      }
    });
  }

  Connection& connection_;
  const Mapping& mapping_;
  const StatementConsumer& consume_;
  std::vector<std::vector<ClassIndex>> classes_;  // by type set
};

// Gives the properties that are read as another that one's links, in place of their own.
StatementConsumer with_rewritten_links(const Mapping& mapping, const StatementConsumer& consume) {
  std::map<std::string_view, std::vector<const MappedProperty*>> spellings;
  for (const MappedProperty& property : mapping.properties) {
    if (!property.entailed.read_as) continue;
    spellings[property.iri];
    const MappedProperty& stored = mapping.properties[*property.entailed.read_as];
    spellings.try_emplace(stored.iri, std::vector{&stored}).first->second.push_back(&property);
  }
  return [spellings, &consume](const TermView& subject, const TermView& predicate, const TermView& object,
                               const std::optional<TermView>& graph) {
    const auto found = spellings.find(predicate.value);
    if (graph || object.kind == TermKind::literal || found == spellings.end())
      return consume(subject, predicate, object, graph);
    for (const MappedProperty* property : found->second) {
      const bool reversed = property->entailed.reversed;
      consume(reversed ? object : subject, iri_view(property->iri), reversed ? subject : object, graph);
    }
  };
}

}  // namespace

void dump(Connection& connection, const Mapping& mapping, const StatementConsumer& consume, DumpScope scope) {
  const bool with_rules = scope == DumpScope::entailed && mapping.inference == Inference::on;
  const StatementConsumer consumer = with_rules ? with_rewritten_links(mapping, consume) : consume;
  Dumper dumper(connection, mapping, consumer, scope);
  // The locks on a thousand tables and their indexes would not fit the server's lock table together.
  connection.execute("SAVEPOINT dump");
  const auto release_locks = [&] { connection.execute("ROLLBACK TO dump"); };
  for (const ClassTable& table : mapping.tables) {
    if (!table.populated) continue;
    dumper.class_table(table);
    release_locks();
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage != Storage::side_table || !property.populated) continue;
    dumper.side_table(property);
    release_locks();
  }
  if (with_rules)
    dumper.loose_statements("roost_inferred", fmt::format("t.predicate <> {}", member_of_class));
  dumper.loose_statements("overflow", "t.graph IS NULL");
  dumper.loose_statements("overflow", "t.graph IS NOT NULL ORDER BY t.graph", true);
  connection.execute("RELEASE dump");
}

bool has_named_graphs(Connection& connection, const Mapping& mapping) {
  return !connection.execute("SELECT max(graph) FROM " + mapping.qualified("overflow")).is_null(0, 0);
}

}  // namespace roost
