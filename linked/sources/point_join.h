// Joins triple patterns over the sources' summaries, without fetching any source.
#pragma once

#include "linked/sources/held_triples.h"
#include "linked/sources/summaries.h"

namespace roost::linked {

// The values that variables can have in a solution that matters. One that is absent can have any.
using Domains = std::map<sparql::Variable, Choices>;

// What may contribute to an answer.
struct Selection {
  std::set<BucketId> by_constants;  // the buckets that are left after each step
  std::set<BucketId> by_boxes;
  std::set<SourceId> sources;
  std::vector<bool> held;
  std::set<std::string> named;  // the IRIs that patterns have as subject or object, except classes
};

// Joins triple patterns over points, to find those that can be a part of a solution.
class PointJoin {
 public:
  // `summaries` may be null. With `forward`, a pattern is narrowed only by those before it, so that what it
  // selects includes solutions that further documents might complete.
  PointJoin(Summaries* summaries, HeldTriples& held, bool forward)
      : summaries_(summaries), held_(held), forward_(forward) {}

  // Adds to the selection. Returns domains for variables of the patterns.
  Domains join(const std::vector<sparql::TriplePattern>& triples, const Domains& given);

  HeldTriples& held() { return held_; }
  Selection take();

 private:
  struct Step;
  Step step_for(const sparql::TriplePattern& triple);
  void join_boxes(std::vector<Step>& steps, const Domains& given);
  void find_points(Step& step, const std::vector<Step>& steps, const Domains& domains);
  void select(const Step& step);

  Summaries* summaries_;
  HeldTriples& held_;
  bool forward_;
  Selection selection_;
};

}  // namespace roost::linked
