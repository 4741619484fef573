#include "core/interrupt.h"

#include <semaphore.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <mutex>
#include <set>
#include <string_view>
#include <thread>

namespace roost {
namespace {

// A cancel request that arrives just before its statement has no effect, so it is repeated.
constexpr std::chrono::milliseconds reaction_interval{100};
constexpr std::chrono::seconds time_to_unwind{5};

std::atomic<bool> signal_seen{false};
sem_t signal_arrival;

struct Listeners {
  std::mutex mutex;
  std::set<const std::function<void()>*> reactions;
};

// Never destroyed: the watching thread may outlive main.
Listeners& listeners() {
  static auto* const all = new Listeners;
  return *all;
}

[[noreturn]] void end_interrupted_process() {
  constexpr std::string_view message = "roost: interrupted\n";
  [[maybe_unused]] const auto written = write(STDERR_FILENO, message.data(), message.size());
  _exit(1);
}

void note_signal(int /*signal*/) {
  if (signal_seen.exchange(true)) end_interrupted_process();
  sem_post(&signal_arrival);
}

void watch_for_signal() {
  while (sem_wait(&signal_arrival) != 0) {
  }
  // On a thread of its own, because cancelling blocks when the server is unreachable.
  std::thread([] {
    std::this_thread::sleep_for(time_to_unwind);
    end_interrupted_process();
  }).detach();
  for (;; std::this_thread::sleep_for(reaction_interval)) {
    const std::lock_guard lock(listeners().mutex);
    for (const auto* react : listeners().reactions) (*react)();
  }
}

}  // namespace

void handle_interrupts() {
  static std::once_flag installed;
  std::call_once(installed, [] {
    sem_init(&signal_arrival, 0, 0);
    std::thread(watch_for_signal).detach();
    struct sigaction action {};
    action.sa_handler = note_signal;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
  });
}

void throw_if_interrupted() {
  if (signal_seen.load(std::memory_order_relaxed)) throw Interrupted();
}

InterruptListener::InterruptListener(std::function<void()> react) : react_(std::move(react)) {
  const std::lock_guard lock(listeners().mutex);
  listeners().reactions.insert(&react_);
}

InterruptListener::~InterruptListener() {
  const std::lock_guard lock(listeners().mutex);
  listeners().reactions.erase(&react_);
}

}  // namespace roost
