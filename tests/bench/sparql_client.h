// A client of the SPARQL protocol.
#pragma once

#include <memory>
#include <string>

namespace roost::testing {

// Asks a SPARQL endpoint on this machine for CSV, over one HTTP connection that it keeps open.
class SparqlClient {
 public:
  explicit SparqlClient(std::string url);
  SparqlClient(const SparqlClient&) = delete;
  SparqlClient& operator=(const SparqlClient&) = delete;

  // A comment makes each text one that the server has not seen.
  std::string ask(const std::string& query, const std::string& media_type);
  std::string csv(const std::string& query) { return ask(query, "text/csv"); }

  void update(const std::string& request);

 private:
  std::string escaped(const std::string& text) const;
  std::string perform();
  static std::size_t receive(const char* bytes, std::size_t one, std::size_t count, void* client);

  std::string url_;
  std::unique_ptr<void, void (*)(void*)> handle_;
  int socket_ = -1;
  std::uint64_t asked_ = 0;
  std::string body_;
};

}  // namespace roost::testing
