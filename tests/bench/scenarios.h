// The benchmarks.
#pragma once

// Each prints its figures and throws Error on a wrong result. main.cpp says what each measures.
namespace roost::testing {

void bench_load();
void bench_scale();
void bench_shuffled();
void bench_increment();
void bench_tenth();
void bench_updates();
void bench_turtle();
void bench_schemaorg();
void bench_answers();
void bench_queries();
void bench_bsbm();
void bench_analytics();
void bench_watdiv();
void bench_named();
void bench_catalogue();
void bench_match();
void bench_text();
void bench_linked();
void bench_hotels();
void bench_hotel_growth();

}  // namespace roost::testing
