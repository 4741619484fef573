#include "core/rdf/iri.h"

#include <fmt/core.h>

#include "core/io/utf8.h"
#include "core/rdf/characters.h"

namespace roost {
namespace {

// With the colon; 0 if there is no scheme.
std::size_t scheme_size(std::string_view iri) {
  if (iri.empty() || !is_ascii_letter(iri[0])) return 0;
  for (std::size_t i = 1; i < iri.size(); ++i) {
    const char c = iri[i];
    if (c == ':') return i + 1;
    if (!is_ascii_letter(c) && !is_ascii_digit(c) && c != '+' && c != '-' && c != '.') break;
  }
  return 0;
}

// Each part keeps its delimiter, so an absent part differs from an empty one.
struct IriParts {
  std::string_view scheme, authority, path, query, fragment;
};

IriParts split_iri(std::string_view iri) {
  const auto take = [&iri](std::size_t size) {
    const std::string_view part = iri.substr(0, size);
    iri.remove_prefix(part.size());
    return part;
  };
  IriParts parts;
  parts.scheme = take(scheme_size(iri));
  if (iri.starts_with("//")) parts.authority = take(iri.find_first_of("/?#", 2));
  parts.path = take(iri.find_first_of("?#"));
  parts.query = take(iri.find('#'));
  parts.fragment = iri;
  return parts;
}

std::string remove_dot_segments(std::string_view path) {
  std::string out;
  while (!path.empty()) {
    const std::string_view segment = path.substr(0, path.find('/', 1));
    path.remove_prefix(segment.size());
    if (segment == "." || segment == "..") {
      if (!path.empty()) path.remove_prefix(1);
    } else if (segment == "/." || segment == "/..") {
      if (segment == "/..") {
        const std::size_t slash = out.rfind('/');
        out.resize(slash == std::string::npos ? 0 : slash);
      }
      if (path.empty()) out += '/';
    } else {
      out += segment;
    }
  }
  return out;
}

}  // namespace

bool is_absolute_iri(std::string_view iri) { return scheme_size(iri) != 0; }

bool is_valid_iri(std::string_view iri) {
  unsigned all_bits = 0;
  for (const char c : iri) {
    const auto byte = static_cast<unsigned char>(c);
    if (!is_iri_character(byte)) return false;
    all_bits |= byte;
  }
  return is_absolute_iri(iri) && (all_bits < 0x80 || is_valid_utf8(iri));
}

std::string resolve_iri(std::string_view base, std::string_view reference) {
  if (is_absolute_iri(reference)) return std::string(reference);
  const IriParts from = split_iri(base);
  const IriParts to = split_iri(reference);
  std::string out(from.scheme);
  out += to.authority.empty() ? from.authority : to.authority;
  if (!to.authority.empty() || to.path.starts_with('/')) {
    out += remove_dot_segments(to.path);
  } else if (to.path.empty()) {
    out += from.path;
    if (to.query.empty()) out += from.query;
  } else {
    std::string merged(from.path.substr(0, from.path.rfind('/') + 1));
    if (from.path.empty() && !from.authority.empty()) merged = "/";
    out += remove_dot_segments(merged.append(to.path));
  }
  return out.append(to.query).append(to.fragment);
}

std::string file_iri(const std::filesystem::path& path) {
  const std::string name = std::filesystem::absolute(path).lexically_normal().string();
  const bool utf8 = is_valid_utf8(name);
  std::string iri = "file://";
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_iri_character(byte) && (byte < 0x7F || (utf8 && byte > 0x7F)) &&
        std::string_view("%?#[]").find(c) == std::string_view::npos) {
      iri += c;
    } else {
      iri += fmt::format("%{:02X}", byte);
    }
  }
  return iri;
}

std::optional<std::filesystem::path> local_path(std::string_view reference) {
  if (reference.starts_with("file:")) {
    reference.remove_prefix(std::string_view("file:").size());
  } else if (is_absolute_iri(reference)) {
    return std::nullopt;
  }
  if (reference.starts_with("///") || reference.starts_with("//localhost/")) {
    reference.remove_prefix(reference.find('/', 2));
  }
  if (reference.starts_with("//")) return std::nullopt;
  std::string path;
  for (std::size_t i = 0; i < reference.size(); ++i) {
    const int high = reference[i] == '%' && i + 2 < reference.size() ? hex_digit_value(reference[i + 1]) : -1;
    const int low = high < 0 ? -1 : hex_digit_value(reference[i + 2]);
    const bool is_escape = low >= 0 && high + low > 0;  // a path cannot hold NUL
    path += is_escape ? static_cast<char>(high * 16 + low) : reference[i];
    if (is_escape) i += 2;
  }
  return path;
}

}  // namespace roost
