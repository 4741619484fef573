#include "tests/support/w3c_rdf_suites.h"

#include "tests/support/manifest.h"
#include "tests/support/shared_data.h"

namespace roost::testing {

std::vector<RdfSyntaxTest> tests_of(const RdfSuite& suite) {
  const Manifest manifest(shared_data(suite.manifest));
  std::vector<RdfSyntaxTest> tests;
  for (const Term& entry : manifest.entries()) {
    const std::string action = manifest.value(entry, "mf:action");
    const bool valid = manifest.type_of(entry).find("Negative") == std::string::npos;
    tests.push_back({Manifest::file_of(action), manifest.base_of(action), valid,
                     Manifest::file_of(manifest.value(entry, "mf:result"))});
  }
  return tests;
}

}  // namespace roost::testing
