// The options of the commands that call other servers.
#pragma once

#include "cli/command.h"
#include "linked/service/endpoints.h"

namespace roost {

void declare_web_limits(Arguments& arguments, web::Limits& limits);

// Those limits, and --service.
class ServiceArguments {
 public:
  void declare(Arguments& arguments, const std::string& service_help);

  // Allows any endpoint, and tells of silent failures on stderr.
  sparql::ServiceAccess access(double total_seconds) const;

 private:
  web::Limits limits_;
  std::vector<std::string> services_;
};

}  // namespace roost
