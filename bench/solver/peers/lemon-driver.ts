/**
 * Reads a problem file (see `timeProgram`), solves it a given number of times, and
 * prints the optimum and each run's time. Only `run()` is timed, on LEMON's fastest graph type and
 * its default pivot rule, with 32-bit flows and 64-bit costs.
 */
export const LEMON_DRIVER = String.raw`
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

using Graph = lemon::StaticDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int, long long>;

static std::vector<double> take(std::FILE* file, size_t count) {
  std::vector<double> values(count);
  if (std::fread(values.data(), sizeof(double), count, file) != count) std::exit(2);
  return values;
}

int main(int, char** argv) {
  std::FILE* file = std::fopen(argv[1], "rb");
  const auto size = take(file, 3);
  const int m = size[0], n = size[1];
  const size_t listed = size[2], count = listed ? listed : size_t(m) * n;
  const auto amounts = take(file, m + n), costs = take(file, count), cells = take(file, listed);

  std::vector<std::pair<int, int>> lanes;
  for (size_t k = 0; k < count; k++) {
    const size_t cell = listed ? cells[k] : k;
    lanes.emplace_back(cell / n, m + cell % n);
  }
  Graph graph;
  graph.build(m + n, lanes.begin(), lanes.end());
  Graph::ArcMap<long long> cost(graph);
  for (size_t k = 0; k < count; k++) cost[graph.arc(k)] = costs[k];
  Graph::NodeMap<int> supply(graph);
  for (int k = 0; k < m + n; k++) supply[graph.node(k)] = k < m ? amounts[k] : -amounts[k];

  for (int run = std::atoi(argv[2]); run > 0; run--) {
    Simplex simplex(graph);
    simplex.costMap(cost).supplyMap(supply);
    const auto start = std::chrono::steady_clock::now();
    if (simplex.run() != Simplex::OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
    std::printf("%lld %f\n", simplex.totalCost<long long>(), taken.count());
  }
}
`;
