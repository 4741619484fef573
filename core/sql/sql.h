// SQL text as a type, so that a user's text can enter a statement only as a quoted name or constant.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace roost {

// Whether PostgreSQL (15 or later) refuses the lower-case word as a bare table or column name.
bool is_reserved_word(std::string_view word);

// The name of a table, column, function or role. It is quoted where it must be.
struct Identifier {
  explicit Identifier(std::string_view unquoted) : name(unquoted) {}
  std::string name;
};

// A string constant that reads the same under any server setting.
struct Literal {
  explicit Literal(std::string_view unquoted) : text(unquoted) {}
  std::string text;
};

// A decimal number of any length, as digits with an optional minus sign and point.
struct Numeral {
  explicit Numeral(std::string_view decimal) : digits(decimal) {}
  std::string digits;
};

// A statement, or a fragment of one. A std::string does not convert to it.
class Sql {
 public:
  Sql() = default;

  // Text from the program's source.
  template <std::size_t size>
  Sql(const char (&source)[size]) : text_(source, size - 1) {}
  template <std::size_t size>
  Sql(char (&buffer)[size]) = delete;

  // Both throw Error on a NUL.
  Sql(const Identifier& identifier);
  Sql(const Literal& literal);
  // Throws InternalError on any other text.
  Sql(const Numeral& numeral);

  template <typename Number>
  requires(std::is_arithmetic_v<Number> && !std::same_as<Number, char>) explicit Sql(Number number) {
    if constexpr (std::same_as<Number, bool>) {
      text_ = number ? "true" : "false";
    } else if constexpr (std::floating_point<Number>) {
      text_ = real_text(number);
    } else {
      text_ = std::to_string(number);
      if (text_.front() == '-') text_ = '(' + text_ + ')';  // after a minus sign it would start a comment
    }
  }

  // For text that is SQL already: a script of sql/, or what PostgreSQL itself has written.
  static Sql trusted(std::string text) {
    Sql sql;
    sql.text_ = std::move(text);
    return sql;
  }

  const std::string& text() const { return text_; }
  bool empty() const { return text_.empty(); }
  std::size_t size() const { return text_.size(); }

  Sql& operator+=(const Sql& more) {
    text_ += more.text_;
    return *this;
  }
  bool operator==(const Sql& other) const { return text_ == other.text_; }
  bool operator<(const Sql& other) const { return text_ < other.text_; }

 private:
  static std::string real_text(double number);

  std::string text_;
};

inline Sql operator+(Sql left, const Sql& right) { return std::move(left += right); }

// The items are fragments, identifiers, literals or numbers.
template <typename Items>
requires std::constructible_from<Sql, const typename Items::value_type&> Sql joined(const Items& items,
                                                                                    const Sql& separator) {
  Sql list;
  bool first = true;
  for (const auto& item : items) {
    if (!first) list += separator;
    first = false;
    if constexpr (std::same_as<typename Items::value_type, Sql>) {
      list += item;
    } else {
      list += Sql(item);
    }
  }
  return list;
}

}  // namespace roost
