// Names each declaration of the released roost.h with its exact type, so that changing one fails to compile.
#include <dlfcn.h>
#include <gmock/gmock.h>

#include <type_traits>

#include "api/roost.h"

namespace roost::released {
namespace {

using std::is_same_v;
using std::string;
using Strings = std::vector<string>;
using Path = std::filesystem::path;
using Part = const std::optional<Term>&;

// Picks the overload of exactly this type.
template <typename Type>
constexpr bool has_type(std::type_identity_t<Type> /*declared*/) {
  return true;
}

static_assert(is_same_v<Paths, std::vector<Path>>);
static_assert(is_same_v<Solution, std::map<string, Term>>);
static_assert(is_same_v<Term, BasicTerm<string>> && is_same_v<TermView, BasicTerm<std::string_view>>);

static_assert(is_same_v<std::underlying_type_t<Multi>, std::uint8_t>);
static_assert(Multi::as_before == Multi{0} && Multi::table == Multi{1} && Multi::array == Multi{2});
static_assert(is_same_v<std::underlying_type_t<TermKind>, std::uint8_t>);
static_assert(TermKind::iri == TermKind{0} && TermKind::blank == TermKind{1} &&
              TermKind::literal == TermKind{2});

static_assert(has_type<Store (*)(const Path&, const string&)>(&Store::open));
static_assert(has_type<Store (*)(const string&, const string&)>(&Store::connect));
static_assert(has_type<void (*)(const Path&)>(&Store::stop));
static_assert(has_type<Strings (Store::*)(const Paths&, Multi)>(&Store::schema));
static_assert(has_type<Changes (Store::*)(const Paths&)>(&Store::load));
static_assert(
    has_type<void (Store::*)(Part, Part, Part, const std::function<void(const Quad&)>&)>(&Store::match));
static_assert(
    has_type<Result (Store::*)(const string&, const std::function<void(const Solution&)>&)>(&Store::query));
static_assert(has_type<Changes (Store::*)(const string&)>(&Store::update));
static_assert(has_type<const string& (Store::*)() const>(&Store::conninfo));
static_assert(std::is_nothrow_move_constructible_v<Store> && std::is_nothrow_move_assignable_v<Store>);
static_assert(sizeof(Store) == sizeof(void*));

static_assert(has_type<Term (*)(string)>(&make_iri));
static_assert(has_type<Term (*)(string)>(&make_blank));
static_assert(has_type<Term (*)(string, string)>(&make_literal));
static_assert(has_type<Term (*)(string, string)>(&make_tagged_literal));
static_assert(has_type<TermView (*)(const Term&)>(&view_of));
static_assert(has_type<Term (*)(const TermView&)>(&copy_of));
static_assert(has_type<std::string_view (*)(const TermView&)>(&datatype_of));
static_assert(std::totally_ordered<Term> && std::totally_ordered<TermView> && std::totally_ordered<Quad>);

template <typename AnyStore>
constexpr bool keeps_default_arguments = requires(AnyStore store) {
  AnyStore::open("folder");
  AnyStore::connect("conninfo");
  store.schema(Paths());
  store.query("text");
  make_literal("text");
};
static_assert(keeps_default_arguments<Store>);

static_assert(std::derived_from<Error, std::runtime_error> && std::derived_from<UsageError, Error>);
static_assert(std::constructible_from<Error, string> && std::constructible_from<UsageError, string>);
static_assert(sizeof(Error) == sizeof(std::runtime_error) && sizeof(UsageError) == sizeof(Error));

// Programs that are built already rely on the size of these structs, and on the place of each member.
struct ReleasedTerm {
  TermKind kind;
  string value;
  string datatype;
  string language;
};
struct ReleasedQuad {
  Term subject;
  Term predicate;
  Term object;
  std::optional<Term> graph;
};
struct ReleasedChanges {
  std::uint64_t added;
  std::uint64_t removed;
  Strings warnings;
};
struct ReleasedResult {
  Strings variables;
  std::vector<Solution> solutions;
  bool boolean;
  std::vector<Quad> triples;
};

#define KEEPS_MEMBER(type, member)                                                     \
  static_assert(is_same_v<decltype(type::member), decltype(Released##type::member)> && \
                offsetof(type, member) == offsetof(Released##type, member) &&          \
                sizeof(type) == sizeof(Released##type))
KEEPS_MEMBER(Term, kind);
KEEPS_MEMBER(Term, value);
KEEPS_MEMBER(Term, datatype);
KEEPS_MEMBER(Term, language);
KEEPS_MEMBER(Quad, subject);
KEEPS_MEMBER(Quad, predicate);
KEEPS_MEMBER(Quad, object);
KEEPS_MEMBER(Quad, graph);
KEEPS_MEMBER(Changes, added);
KEEPS_MEMBER(Changes, removed);
KEEPS_MEMBER(Changes, warnings);
KEEPS_MEMBER(Result, variables);
KEEPS_MEMBER(Result, solutions);
KEEPS_MEMBER(Result, boolean);
KEEPS_MEMBER(Result, triples);
#undef KEEPS_MEMBER

TEST(Released, TheLibraryKeepsItsName) {
  Dl_info library{};
  ASSERT_NE(dladdr(reinterpret_cast<void*>(&Store::stop), &library), 0);
  EXPECT_THAT(library.dli_fname, ::testing::EndsWith("/libroost.so.0"));
}

}  // namespace
}  // namespace roost::released
