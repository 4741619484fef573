#include "tests/bench/university/generator.h"

#include <algorithm>
#include <array>
#include <optional>
#include <random>
#include <set>
#include <string_view>
#include <vector>

#include "tests/bench/university/prose.h"

namespace roost::testing {
namespace {

// Degrees come from this many universities, however many are generated.
constexpr int degree_granting_universities = 1000;

struct Span {
  int least;
  int most;
};

struct FacultyRank {
  const char* name;
  Span members;
  Span publications;
  bool is_professor;
};

constexpr std::array<FacultyRank, 4> faculty_ranks = {{{"FullProfessor", {7, 10}, {15, 20}, true},
                                                       {"AssociateProfessor", {10, 14}, {10, 18}, true},
                                                       {"AssistantProfessor", {8, 11}, {5, 10}, true},
                                                       {"Lecturer", {5, 7}, {0, 5}, false}}};

std::string numbered(std::string_view stem, int number) { return std::string(stem) + std::to_string(number); }

std::string university_iri(int number) { return numbered("http://www.university", number) + ".example"; }

// Writes statements in either syntax, and counts them.
class StatementWriter {
 public:
  StatementWriter(std::ostream& out, bool turtle) : out_(out), turtle_(turtle) {
    if (turtle) out << "@prefix : <" << university_namespace << "> .\n";
  }

  void type(const std::string& subject, std::string_view name, bool is_repeat = false) {
    begin(subject, name, is_repeat);
    text_ += turtle_ ? "a " : "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ";
    add_vocabulary(name);
  }

  void link(const std::string& subject, std::string_view property, const std::string& object) {
    begin(subject, property, false);
    add_vocabulary(property);
    text_.append(" <").append(object).append(">");
  }

  void literal(const std::string& subject, std::string_view property, const std::string& value) {
    begin(subject, property, false);
    add_vocabulary(property);
    text_.append(" \"").append(value).append("\"");
  }

  void flush() {
    if (!text_.empty()) out_ << text_ << " .\n";
    text_.clear();
  }

  const UniversityCounts& counts() const { return counts_; }

 private:
  void begin(const std::string& subject, std::string_view counted_name, bool is_repeat) {
    ++counts_.statements;
    if (!is_repeat) {
      ++counts_.triples;
      auto entry = counts_.by_name.find(counted_name);
      if (entry == counts_.by_name.end()) entry = counts_.by_name.emplace(counted_name, 0).first;
      ++entry->second;
    }
    if (turtle_ && !text_.empty() && subject == subject_) {
      text_ += " ;\n  ";
      return;
    }
    text_.append(text_.empty() ? "<" : " .\n<").append(subject).append("> ");
    subject_ = subject;
  }

  void add_vocabulary(std::string_view name) {
    if (turtle_) {
      text_.append(":").append(name);
    } else {
      text_.append("<").append(university_namespace).append(name).append(">");
    }
  }

  std::ostream& out_;
  bool turtle_;
  std::string text_;
  std::string subject_;
  UniversityCounts counts_;
};

class UniversityGenerator {
 public:
  UniversityGenerator(const UniversityOptions& options, std::ostream& out)
      : options_(options), writer_(out, options.turtle) {
    if (options.texts) prose_.emplace();
  }

  UniversityCounts run() {
    for (int number = options_.first; number < options_.first + options_.count; ++number) {
      random_.seed(options_.seed * 1000003 + number);
      if (prose_) prose_->begin_university(options_.seed * 1000003 + number);
      writer_.literal(mention_university(number), "name", numbered("University", number));
      const int departments = options_.departments > 0 ? options_.departments : draw({15, 25});
      for (int department = 0; department < departments; ++department) write_department(number, department);
    }
    return writer_.counts();
  }

 private:
  // The standard distributions differ between libraries.
  int draw(Span span) { return span.least + static_cast<int>(random_() % (span.most - span.least + 1)); }
  bool one_in(int n) { return draw({1, n}) == 1; }
  int draw_index(std::size_t size) { return draw({0, static_cast<int>(size) - 1}); }

  std::set<int> draw_distinct(Span how_many, int range) {
    const std::size_t wanted = std::min(draw(how_many), range);
    std::set<int> chosen;
    while (chosen.size() < wanted) chosen.insert(draw_index(range));
    return chosen;
  }

  std::string mention_university(int number) {
    std::string iri = university_iri(number);
    writer_.type(iri, "University", !typed_universities_.insert(number).second);
    return iri;
  }

  std::string member_iri(std::string_view kind, int number) const {
    return department_.iri + "/" + numbered(kind, number);
  }

  std::string write_named(std::string_view kind, int number) {
    std::string iri = member_iri(kind, number);
    writer_.type(iri, kind);
    writer_.literal(iri, "name", numbered(kind, number));
    return iri;
  }

  std::string write_person(std::string_view kind, int number, std::string_view relation) {
    std::string iri = write_named(kind, number);
    writer_.link(iri, relation, department_.iri);
    writer_.literal(iri, "emailAddress", numbered(kind, number) + "@" + department_.host);
    writer_.literal(iri, "telephone", "xxx-xxx-xxxx");
    if (prose_) {
      const std::string first = prose_->first_name();
      const std::string last = prose_->surname();
      writer_.literal(iri, "firstname", first);
      writer_.literal(iri, "surname", last);
      writer_.literal(iri, "fullname", first + ' ' + last);
    }
    return iri;
  }

  void write_degree(const std::string& person, std::string_view degree) {
    writer_.link(person, degree, mention_university(draw_index(degree_granting_universities)));
  }

  void write_advisor(const std::string& student) {
    writer_.link(student, "advisor", department_.professors[draw_index(department_.professors.size())]);
  }

  void write_faculty_member(const FacultyRank& rank, int number) {
    const std::string iri = write_person(rank.name, number, "worksFor");
    for (int n = draw({1, 2}); n > 0; --n)
      writer_.link(iri, "teacherOf", member_iri("Course", department_.courses++));
    for (int n = draw({1, 2}); n > 0; --n) {
      writer_.link(iri, "teacherOf", member_iri("GraduateCourse", department_.graduate_courses++));
    }
    for (const char* degree : {"undergraduateDegreeFrom", "mastersDegreeFrom", "doctoralDegreeFrom"}) {
      write_degree(iri, degree);
    }
    if (department_.faculty++ == 0) writer_.link(iri, "headOf", department_.iri);
    if (rank.is_professor) {
      writer_.literal(iri, "researchInterest", numbered("Research", draw({0, 29})));
      department_.professors.push_back(iri);
    }
    const int publications = draw(rank.publications);
    for (int n = 0; n < publications; ++n) department_.publications.push_back({n, {iri}});
  }

  void write_undergraduate(int number) {
    const std::string iri = write_person("UndergraduateStudent", number, "memberOf");
    for (const int course : draw_distinct({2, 4}, department_.courses)) {
      writer_.link(iri, "takesCourse", member_iri("Course", course));
    }
    if (one_in(5)) write_advisor(iri);
  }

  void write_graduate(int number) {
    const std::string iri = write_person("GraduateStudent", number, "memberOf");
    for (const int course : draw_distinct({1, 3}, department_.graduate_courses)) {
      writer_.link(iri, "takesCourse", member_iri("GraduateCourse", course));
    }
    write_degree(iri, "undergraduateDegreeFrom");
    write_advisor(iri);
    for (const int paper : draw_distinct({0, 5}, static_cast<int>(department_.publications.size()))) {
      department_.publications[paper].authors.push_back(iri);
    }
  }

  // These come at the department's end, so that a loader meets their subjects a second time.
  void write_assistants(int graduates) {
    for (int number = 0; number < graduates; ++number) {
      const std::string iri = member_iri("GraduateStudent", number);
      const int percentile = draw({0, 99});
      if (percentile < 22) {
        writer_.type(iri, "TeachingAssistant");
        writer_.link(iri, "teachingAssistantOf", member_iri("Course", draw_index(department_.courses)));
      } else if (percentile < 51) {
        writer_.type(iri, "ResearchAssistant");
      }
    }
  }

  void write_publications() {
    for (const auto& [number, authors] : department_.publications) {
      const std::string iri = authors.front() + numbered("/Publication", number);
      writer_.type(iri, "Publication");
      writer_.literal(iri, "name", numbered("Publication", number));
      for (const std::string& author : authors) writer_.link(iri, "publicationAuthor", author);
      if (!prose_) continue;
      writer_.literal(iri, "title", prose_->title());
      writer_.literal(iri, "publicationText", prose_->text(authors.front()));
    }
  }

  void write_department(int university, int number) {
    const std::string host =
        numbered("department", number) + numbered(".university", university) + ".example";
    department_ = {.host = host, .iri = "http://www." + host};
    if (prose_) prose_->begin_department();
    writer_.type(department_.iri, "Department");
    writer_.literal(department_.iri, "name", numbered("Department", number));
    writer_.link(department_.iri, "subOrganizationOf", mention_university(university));

    for (const FacultyRank& rank : faculty_ranks) {
      for (int n = 0, members = draw(rank.members); n < members; ++n) write_faculty_member(rank, n);
    }
    const int undergraduates = draw({8 * department_.faculty, 14 * department_.faculty});
    const int graduates = draw({3 * department_.faculty, 4 * department_.faculty});
    for (int n = 0; n < undergraduates; ++n) write_undergraduate(n);
    for (int n = 0; n < graduates; ++n) write_graduate(n);
    for (int n = 0; n < department_.courses; ++n) write_named("Course", n);
    for (int n = 0; n < department_.graduate_courses; ++n) write_named("GraduateCourse", n);
    for (int n = 0, groups = draw({10, 20}); n < groups; ++n) {
      writer_.type(member_iri("ResearchGroup", n), "ResearchGroup");
      writer_.link(member_iri("ResearchGroup", n), "subOrganizationOf", department_.iri);
    }
    write_publications();
    write_assistants(graduates);
    writer_.flush();
  }

  struct Publication {
    int number;  // among those of its first author
    std::vector<std::string> authors;
  };

  struct Department {
    std::string host;
    std::string iri;
    int faculty = 0;
    int courses = 0;
    int graduate_courses = 0;
    std::vector<std::string> professors;
    std::vector<Publication> publications;
  };

  UniversityOptions options_;
  StatementWriter writer_;
  std::mt19937_64 random_;
  std::optional<Prose> prose_;
  std::set<int> typed_universities_;
  Department department_;
};

}  // namespace

UniversityCounts generate_universities(const UniversityOptions& options, std::ostream& out) {
  return UniversityGenerator(options, out).run();
}

}  // namespace roost::testing
