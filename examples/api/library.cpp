// Usage: library STORE-FOLDER EXAMPLES/library
#include <roost/roost.h>

#include <iostream>

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: library STORE-FOLDER EXAMPLES/library\n";
    return 2;
  }
  const std::filesystem::path files = argv[2];
  try {
    roost::Store store = roost::Store::open(argv[1]);
    store.schema({files / "library.ttl"});
    std::cout << "loaded " << store.load({files / "books.ttl"}).added << " triples\n";
    store.update("INSERT DATA { who:keats a :Poet ; :name 'John Keats' }");

    store.match(roost::make_iri("http://example.org/person/keats"), std::nullopt, std::nullopt,
                [](const roost::Quad& triple) {
                  std::cout << triple.predicate.value << ' ' << triple.object.value << '\n';
                });
    for (const roost::Solution& poet :
         store.query("SELECT ?name { [] a :Poet ; :name ?name } ORDER BY ?name").solutions)
      std::cout << poet.at("name").value << '\n';
    roost::Store::stop(argv[1]);
  } catch (const roost::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
