#include "query/exec/dump.h"

#include "core/rdf/vocabulary.h"
#include "core/sql/format.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/value_sql.h"
#include "mapper/values/stored_text.h"
#include "query/terms/term_text.h"

namespace roost {
namespace {

using sparql::resource_from_text;

// Joins let the planner hash or memoise, but it is slow to plan many of them.
constexpr int max_dump_joins = 12;

// A SELECT that decodes stored values, and the way back from its fields to terms.
class DumpSelect {
 public:
  DumpSelect(const Mapping& mapping, Sql from) : mapping_(mapping), from_(std::move(from)) {}

  void add(const Sql& expression) { list_.push_back(expression); }

  void add_resource(const Sql& id) {
    if (++joins_ > max_dump_joins)
      return add(mapping_.sql("(SELECT uri FROM {schema}.map WHERE id = {})", id));
    const Sql alias = "m" + Sql(joins_);
    from_ += mapping_.sql(" LEFT JOIN {schema}.map {alias} ON {alias}.id = {id}", arg<"alias">(alias),
                          arg<"id">(id));
    add(alias + ".uri");
  }

  void add_value(const TableScan::Value& value) {
    const auto& [property, columns] = value;
    if (property->type == ValueType::resource) return add_resource(columns.value);
    add(lexical_sql(*property, columns));
    if (!columns.datatype.empty()) add(datatype_sql(*property, columns));
    if (!columns.language.empty()) add(language_sql(columns));
  }

  // Reads the fields that add_value made, and moves `field` past them.
  std::optional<TermView> read_value(const TableScan::Value& value, Fields::const_iterator& field) {
    const MappedProperty& property = *value.property;
    const std::optional<std::string_view> text = *field++;
    std::string_view datatype = property.datatype;
    std::string_view language;
    if (!value.columns.datatype.empty()) datatype = (field++)->value_or("");
    if (!value.columns.language.empty()) language = (field++)->value_or("");
    if (!text) return std::nullopt;
    if (property.type == ValueType::resource) return resource_from_text(*text);
    return TermView{TermKind::literal, from_stored_text(*text, storage_), language.empty() ? datatype : "",
                    language};
  }

  Sql sql() const { return format_sql("SELECT {} FROM {}", joined(list_, ", "), from_); }

 private:
  const Mapping& mapping_;
  Sql from_;
  std::vector<Sql> list_;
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

  void table(const TableScan& scan) {
    DumpSelect select(mapping_, scan.from);
    scan.class_table ? select.add("r.uri") : select.add_resource("r.id");
    if (scan.once_a_row) select.add("r.type_set");
    for (const TableScan::Value& value : scan.values) select.add_value(value);
    connection_.stream(select.sql(), [&](const Fields& fields) {
      auto field = fields.begin();
      const TermView subject = resource_from_text((field++)->value_or(""));
      if (scan.once_a_row) {
        for (const ClassIndex index : classes_.at(std::stoul(std::string((field++)->value_or("")))))
          consume_(subject, iri_view(rdf::type), iri_view(mapping_.classes[index].iri), std::nullopt);
      }
      for (const TableScan::Value& value : scan.values) {
        if (const auto object = select.read_value(value, field))
          consume_(subject, iri_view(value.property->iri), *object, std::nullopt);
      }
    });
  }

  // For overflow and roost_inferred. `rest` follows WHERE.
  void loose_statements(const char* table, const Sql& rest, bool named = false) {
    DumpSelect select(mapping_, mapping_.qualified(table) + " t");
    for (const Sql& id : std::initializer_list<Sql>{"t.subject", "t.predicate", "t.object"})
      select.add_resource(id);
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
  for (const TableScan& scan : scans_of_store(mapping)) {
    dumper.table(scan);
    connection.execute("ROLLBACK TO dump");
  }
  if (with_rules) dumper.loose_statements("roost_inferred", format_sql("t.predicate <> {}", member_of_class));
  dumper.loose_statements("overflow", "t.graph IS NULL");
  dumper.loose_statements("overflow", "t.graph IS NOT NULL ORDER BY t.graph", true);
  connection.execute("RELEASE dump");
}

bool has_named_graphs(Connection& connection, const Mapping& mapping) {
  return !connection.execute("SELECT max(graph) FROM " + mapping.qualified("overflow")).is_null(0, 0);
}

}  // namespace roost
