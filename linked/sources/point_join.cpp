#include "linked/sources/point_join.h"

#include <algorithm>

#include "core/interrupt.h"
#include "core/rdf/vocabulary.h"

namespace roost::linked {

struct PointJoin::Step {
  std::array<const sparql::Variable*, 3> variables{};
  Region constants;
  bool is_type = false;
  bool is_open = false;  // the local store has matches that are not held, so it rules nothing out
  Buckets buckets;
  std::vector<Point> held;
  std::vector<Point> summarised;

  Region region(const Domains& domains) const {
    Region region = constants;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      if (variables[axis] != nullptr && domains.contains(*variables[axis]))
        region.axes[axis] = domains.at(*variables[axis]);
    }
    return region;
  }

  bool binds(std::size_t axis, const sparql::Variable* variable) const {
    return variable != nullptr && variables[axis] != nullptr && *variables[axis] == *variable;
  }

  // Returns whether any point has gone.
  bool narrow_to(const Domains& domains) {
    const Region wanted = region(domains);
    const auto misfits = [&](const Point& point) {
      const auto clash = [&](std::size_t one, std::size_t other) {
        return binds(one, variables[other]) && point.at[one] != point.at[other];
      };
      return !wanted.holds(point.at) || clash(0, 1) || clash(0, 2) || clash(1, 2);
    };
    std::erase_if(buckets, [&](const Bucket* bucket) { return !wanted.overlaps(bucket->box); });
    return std::erase_if(held, misfits) + std::erase_if(summarised, misfits) > 0;
  }

  void tell(Domains& domains) const {
    for (std::size_t axis = 0; axis < 3 && !is_open; ++axis) {
      if (variables[axis] == nullptr) continue;
      std::vector<Coordinate> values;
      for (const auto* points : {&held, &summarised}) {
        for (const Point& point : *points) values.push_back(point.at[axis]);
      }
      domains[*variables[axis]] = choices_of(std::move(values));
    }
  }

  std::size_t most_points() const {
    std::size_t count = held.size();
    for (const Bucket* bucket : buckets) count += bucket->points;
    return count;
  }

  int unknown_ends(const Domains& domains) const {
    const Region known = region(domains);
    return (known.axes[subject_axis] ? 0 : 1) + (known.axes[object_axis] && !is_type ? 0 : 1);
  }

  // Drops the buckets whose boxes overlap nothing of the other's. Returns whether there were any.
  bool overlap_with(std::size_t axis, const Step& other, std::size_t other_axis) {
    if (buckets.empty()) return false;
    std::vector<std::pair<Coordinate, Coordinate>> spans;
    for (const Bucket* bucket : other.buckets)
      spans.emplace_back(bucket->box.low[other_axis], bucket->box.high[other_axis]);
    for (const Point& point : other.held) spans.emplace_back(point.at[other_axis], point.at[other_axis]);
    std::ranges::sort(spans);
    for (std::size_t at = 1; at < spans.size(); ++at)
      spans[at].second = std::max(spans[at].second, spans[at - 1].second);
    return 0 < std::erase_if(buckets, [&](const Bucket* bucket) {
             const auto first = std::ranges::partition_point(
                 spans, [&](const auto& span) { return span.second < bucket->box.low[axis]; });
             return first == spans.end() || first->first > bucket->box.high[axis];
           });
  }
};

PointJoin::Step PointJoin::step_for(const sparql::TriplePattern& triple) {
  Step step{.is_type = triple.predicate == sparql::VarOrTerm(make_iri(std::string(rdf::type)))};
  const std::array parts = {&triple.subject, &triple.predicate, &triple.object};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    step.variables[axis] = std::get_if<sparql::Variable>(parts[axis]);
    if (step.variables[axis] != nullptr) continue;
    const Term& term = std::get<Term>(*parts[axis]);
    step.constants.axes[axis] = choices_of({coordinate_of(view_of(term))});
    if (term.kind == TermKind::iri && (axis == subject_axis || (axis == object_axis && !step.is_type)))
      selection_.named.insert(term.value);
  }
  step.is_open = !held_.want(constants_of(triple));
  std::ranges::copy_if(held_.points(), std::back_inserter(step.held),
                       [&](const Point& point) { return step.constants.holds(point.at); });
  if (summaries_ != nullptr) step.buckets = summaries_->overlapping(step.constants);
  for (const Bucket* bucket : step.buckets) selection_.by_constants.insert(bucket->id);
  return step;
}

void PointJoin::join_boxes(std::vector<Step>& steps, const Domains& given) {
  for (Step& step : steps) step.narrow_to(given);
  for (bool has_changed = !forward_; std::exchange(has_changed, false);) {
    for (Step& step : steps) {
      for (const Step& other : steps) {
        for (std::size_t axes = 0; axes < 9 && !other.is_open && &other != &step; ++axes) {
          if (step.binds(axes / 3, other.variables[axes % 3]))
            has_changed = step.overlap_with(axes / 3, other, axes % 3) || has_changed;
        }
      }
    }
  }
  for (const Step& step : steps) {
    for (const Bucket* bucket : step.buckets) selection_.by_boxes.insert(bucket->id);
  }
}

void PointJoin::find_points(Step& step, const std::vector<Step>& steps, const Domains& domains) {
  throw_if_interrupted();
  if (step.buckets.empty()) return;
  const Region region = step.region(domains);
  summaries_->read(step.buckets, [&](const Bucket& /*bucket*/, const KdTree& tree) {
    tree.search(region, step.summarised);
  });
  // The join counts know only the sources.
  const auto must_recur = [&](std::size_t axis, std::size_t as) {
    return !forward_ && std::ranges::any_of(steps, [&](const Step& other) {
      return other.binds(as, step.variables[axis]) && !other.is_open && other.held.empty();
    });
  };
  const bool object_is_subject = must_recur(object_axis, subject_axis);
  const bool subject_is_object = must_recur(subject_axis, object_axis);
  std::erase_if(step.summarised, [&](const Point& point) {
    return (object_is_subject && point.object_as_subject == 0) ||
           (subject_is_object && point.subject_as_object == 0);
  });
}

void PointJoin::select(const Step& step) {
  selection_.held.resize(held_.points().size());
  for (const Point& point : step.held) selection_.held[point.source] = true;
  for (const Point& point : step.summarised) selection_.sources.insert(point.source);
}

Domains PointJoin::join(const std::vector<sparql::TriplePattern>& triples, const Domains& given) {
  std::vector<Step> steps;
  Domains domains;
  for (const sparql::TriplePattern& triple : triples) {
    for (const sparql::Variable* variable : steps.emplace_back(step_for(triple)).variables) {
      if (variable != nullptr && given.contains(*variable)) domains[*variable] = given.at(*variable);
    }
  }
  join_boxes(steps, domains);
  for (auto next = steps.begin(); next != steps.end(); ++next) {
    std::for_each(next, steps.end(), [&](Step& step) { step.narrow_to(domains); });
    std::iter_swap(next, std::ranges::min_element(next, steps.end(), {}, [&](const Step& step) {
                     return forward_ ? static_cast<std::size_t>(step.unknown_ends(domains))
                                     : step.most_points();
                   }));
    find_points(*next, steps, domains);
    next->narrow_to(domains);
    next->tell(domains);
  }
  // A long chain may shrink by a point a round. Stopping early only selects more.
  constexpr int most_rounds = 20;
  bool has_changed = !forward_;
  for (int round = 0; round < most_rounds && std::exchange(has_changed, false); ++round) {
    std::ranges::reverse(steps);
    for (Step& step : steps) {
      if (!step.narrow_to(domains)) continue;
      step.tell(domains);
      has_changed = true;
    }
  }
  const auto has_no_match = [](const Step& step) {
    return !step.is_open && step.held.empty() && step.summarised.empty();
  };
  if (forward_ || std::ranges::none_of(steps, has_no_match)) {
    for (const Step& step : steps) select(step);
  }
  return domains;
}

Selection PointJoin::take() {
  selection_.held.resize(held_.points().size());
  return std::move(selection_);
}

}  // namespace roost::linked
