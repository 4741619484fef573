#include "server/http/fields.h"
#include "server/workbench/workbench.h"

namespace roost::server {

bool handle_page(http::Exchange& exchange) {
  static const std::map<std::string_view, std::string_view> pages = {
#include "pages.inc"
  };
  static const std::map<std::string_view, std::string_view> types = {
      {".html", "text/html; charset=utf-8"},
      {".css", "text/css; charset=utf-8"},
      {".js", "text/javascript; charset=utf-8"},
      {".svg", "image/svg+xml"}};
  const auto page = pages.find(http::path_of(exchange) == "/" ? "/index.html" : http::path_of(exchange));
  if (page == pages.end()) return false;
  http::require_method(exchange, "GET, HEAD");
  exchange.reply(types.at(page->first.substr(page->first.rfind('.'))), page->second);
  return true;
}

}  // namespace roost::server
