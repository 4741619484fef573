#include "mapper/values/temporal_value.h"

#include <fmt/core.h>

#include <chrono>

namespace roost {
namespace {

namespace chrono = std::chrono;

constexpr chrono::sys_days postgres_epoch = chrono::year{2000} / 1 / 1;

// Reads the fields of an XSD date or dateTime from left to right, and remembers any fault.
class TemporalScanner {
 public:
  explicit TemporalScanner(std::string_view lexical) : rest_(lexical) {}

  chrono::sys_days date() {
    const bool negative = accept('-');
    const std::string_view year = digits();
    require(year.size() == 4 || (year.size() > 4 && year.front() != '0'));
    // The last four digits decide whether it is a leap year.
    const int short_year = number(year.substr(year.size() > 4 ? year.size() - 4 : 0));
    out_of_range_ = negative || year.size() > 4 || short_year == 0;
    const int month = field_after('-');
    const int day = field_after('-');
    const chrono::year_month_day date = chrono::year{short_year} / month / day;
    require(date.ok());
    return date.ok() ? chrono::sys_days{date} : postgres_epoch;
  }

  chrono::microseconds time() {
    const int hour = field_after('T');
    const int minute = field_after(':');
    const int second = field_after(':');
    std::string fraction;
    if (accept('.')) {
      fraction = digits();
      require(!fraction.empty());
    }
    const bool whole_hour =
        minute == 0 && second == 0 && fraction.find_first_not_of('0') == std::string::npos;
    require((hour < 24 && minute < 60 && second < 60) || (hour == 24 && whole_hour));
    fraction.resize(6, '0');
    return chrono::hours{hour} + chrono::minutes{minute} + chrono::seconds{second} +
           chrono::microseconds{number(fraction)};
  }

  std::optional<chrono::minutes> zone() {
    if (rest_.empty()) return std::nullopt;
    if (accept('Z')) return chrono::minutes{0};
    const bool west = rest_.front() == '-';
    const int hours = field_after(west ? '-' : '+');
    const int minutes = field_after(':');
    require(minutes < 60 && hours * 60 + minutes <= 14 * 60);
    return chrono::minutes{(hours * 60 + minutes) * (west ? -1 : 1)};
  }

  std::optional<OverflowCause> misfit() const {
    if (!valid_ || !rest_.empty()) return OverflowCause::ill_formed;
    if (out_of_range_) return OverflowCause::out_of_range;
    return std::nullopt;
  }

 private:
  static int number(std::string_view digits) {
    int value = 0;
    for (const char digit : digits) value = value * 10 + (digit - '0');
    return value;
  }

  void require(bool condition) { valid_ = valid_ && condition; }

  bool accept(char expected) {
    if (!rest_.starts_with(expected)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string_view digits() {
    const std::string_view run = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    rest_.remove_prefix(run.size());
    return run;
  }

  int field_after(char separator) {
    require(accept(separator));
    const std::string_view run = digits();
    require(run.size() == 2);
    return number(run.substr(0, 2));
  }

  std::string_view rest_;
  bool valid_ = true;
  bool out_of_range_ = false;
};

std::string spell_date(chrono::year_month_day date) {
  return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()));
}

}  // namespace

NativeValue parse_date_value(std::string_view lexical) {
  TemporalScanner scanner(lexical);
  const chrono::sys_days day = scanner.date();
  const bool zoned = scanner.zone().has_value();
  if (scanner.misfit()) return {.misfit = scanner.misfit()};
  return {.integer = (day - postgres_epoch).count(), .text = spell_date(day), .respelled = zoned};
}

NativeValue parse_date_time_value(std::string_view lexical, bool needs_zone) {
  TemporalScanner scanner(lexical);
  const chrono::sys_days local_day = scanner.date();
  const chrono::microseconds local_time = scanner.time();
  const std::optional<chrono::minutes> zone = scanner.zone();
  if (scanner.misfit()) return {.misfit = scanner.misfit()};
  if (needs_zone && !zone) return {.misfit = OverflowCause::ill_formed};

  const auto instant = local_day + local_time - zone.value_or(chrono::minutes{0});
  const auto day = chrono::floor<chrono::days>(instant);
  const chrono::year_month_day date{day};
  if (date.year() < chrono::year{1} || date.year() > chrono::year{9999}) {
    return {.misfit = OverflowCause::out_of_range};
  }
  const chrono::hh_mm_ss time{instant - day};
  std::string text = fmt::format("{}T{:02}:{:02}:{:02}.{:06}", spell_date(date), time.hours().count(),
                                 time.minutes().count(), time.seconds().count(), time.subseconds().count());
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  text += 'Z';
  const bool respelled = text != lexical;
  return {.integer = (instant - postgres_epoch).count(), .text = std::move(text), .respelled = respelled};
}

}  // namespace roost
