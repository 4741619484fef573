// A small university, with its ontology, that many tests ask about.
#pragma once

#include "tests/support/test_store.h"

namespace roost::testing {

// Has multiple inheritance, an equivalent class, and a class that is deduced from a domain.
inline constexpr std::string_view campus_ontology = R"(
  :Person a owl:Class . :Department a owl:Class . :Course a owl:Class .
  :Employee rdfs:subClassOf :Person . :Student rdfs:subClassOf :Person . :Pupil owl:equivalentClass :Student .
  :Professor rdfs:subClassOf :Employee . :FullProfessor rdfs:subClassOf :Professor .
  :Assistant rdfs:subClassOf :Employee, :Student .
  :worksFor a owl:ObjectProperty ; rdfs:domain :Employee . :takes a owl:ObjectProperty ; rdfs:domain :Student .
  :advisor a owl:ObjectProperty ; rdfs:domain :Student . :name a owl:DatatypeProperty .
  :email a owl:DatatypeProperty ; rdfs:domain :Person . :age a owl:DatatypeProperty ; rdfs:domain :Person .
  :salary a owl:DatatypeProperty ; rdfs:domain :Employee . :nick a owl:DatatypeProperty ; rdfs:domain :Person .)";

inline constexpr std::string_view campus_data = R"(
  :cs a :Department ; :name "Computing" . :db a :Course ; :name "Databases" . :os a :Course .
  :ada a :FullProfessor ; :name "Ada" ; :email "ada@cs" ; :age 61 ; :worksFor :cs ; :salary 90.5 .
  :bob a :Professor ; :name "Bob" ; :email "bob@cs" ; :age 45 ; :worksFor :cs ; :nick "B", "Bobby"@en .
  :cy a :Assistant ; :name "Cy" ; :age 28 ; :worksFor :cs ; :advisor :ada ; :takes :db, :os .
  :di a :Student ; :name "Di" ; :age 20 ; :advisor :bob ; :takes :db .
  :ed :name "Ed" ; :takes :os ; :likes :di, "tea" .)";

inline void load_campus(TestStore& store) {
  store.options.ontology = ontology_of(campus_ontology);
  store.load_text(campus_data);
}

}  // namespace roost::testing
