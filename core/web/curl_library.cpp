#include "core/web/curl_library.h"

#include <dlfcn.h>
#include <fmt/core.h>

#include "core/error.h"

namespace roost::web {
namespace {

// Converts to the pointer that it is assigned to.
struct Symbol {
  void* address;

  template <typename Function>
  operator Function*() const {  // NOLINT(google-explicit-constructor)
    return reinterpret_cast<Function*>(address);
  }
};

CurlLibrary load_curl() {
  void* library = nullptr;
  for (const char* name : {"libcurl-gnutls.so.4", "libcurl.so.4"}) {
    if (library == nullptr) library = dlopen(name, RTLD_NOW | RTLD_LOCAL);
  }
  if (library == nullptr)
    throw UnavailableError("reaching the network takes libcurl, which is not installed");
  const auto symbol = [&](const char* name) {
    void* address = dlsym(library, name);
    if (address == nullptr) throw UnavailableError(fmt::format("the installed libcurl lacks {}", name));
    return Symbol{address};
  };
  // An older one would ignore the list of protocols that it may use.
  const decltype(&curl_version_info) version_info = symbol("curl_version_info");
  if (version_info(CURLVERSION_NOW)->version_num < CURL_VERSION_BITS(7, 85, 0))
    throw UnavailableError("reaching the network takes libcurl 7.85 or later");
  return {symbol("curl_easy_cleanup"), symbol("curl_easy_escape"),   symbol("curl_easy_getinfo"),
          symbol("curl_easy_init"),    symbol("curl_easy_perform"),  symbol("curl_easy_reset"),
          symbol("curl_easy_setopt"),  symbol("curl_easy_strerror"), symbol("curl_free"),
          symbol("curl_slist_append"), symbol("curl_slist_free_all")};
}

}  // namespace

const CurlLibrary& libcurl() {
  static const CurlLibrary library = load_curl();
  return library;
}

}  // namespace roost::web
