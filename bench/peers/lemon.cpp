// Solves one problem with LEMON, and prints the answer, the seconds and the processor seconds of the solve alone.
// The input is lists of doubles, each after its length: from, to, costs, capacities (none: no limits), supplies.
// The supplies give the number of nodes. Paths and maximum flows run from the first node to the last.
#include <lemon/dijkstra.h>
#include <lemon/kruskal.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;

static std::vector<double> readList() {
  double length;
  if (std::fread(&length, sizeof length, 1, stdin) != 1) std::exit(2);
  std::vector<double> list(static_cast<size_t>(length));
  if (std::fread(list.data(), sizeof(double), list.size(), stdin) != list.size()) std::exit(2);
  return list;
}

int main(int, char** arguments) {
  const std::string problem = arguments[1];
  const auto from = readList();
  const auto to = readList();
  const auto costs = readList();
  const auto capacities = readList();
  const auto supplies = readList();

  Graph graph;
  Graph::NodeMap<int> supply(graph);
  Graph::ArcMap<int> cost(graph), capacity(graph);
  for (const double amount : supplies) supply[graph.addNode()] = amount;
  for (size_t k = 0; k < from.size(); k++) {
    const auto arc = graph.addArc(graph.nodeFromId(from[k]), graph.nodeFromId(to[k]));
    cost[arc] = costs[k];
    if (!capacities.empty()) capacity[arc] = capacities[k];
  }
  const auto first = graph.nodeFromId(0), last = graph.nodeFromId(supplies.size() - 1);

  const auto start = std::chrono::steady_clock::now();
  const auto processorStart = std::clock();
  double answer;
  if (problem == "mincost") {
    lemon::NetworkSimplex<Graph> simplex(graph);
    simplex.costMap(cost).supplyMap(supply);
    if (!capacities.empty()) simplex.upperMap(capacity);
    if (simplex.run() != simplex.OPTIMAL) return 1;
    answer = simplex.totalCost<double>();
  } else if (problem == "maxflow") {
    lemon::Preflow<Graph> preflow(graph, capacity, first, last);
    preflow.run();
    answer = preflow.flowValue();
  } else if (problem == "path") {
    lemon::Dijkstra<Graph> dijkstra(graph, cost);
    dijkstra.run(first);
    answer = dijkstra.dist(last);
  } else {
    Graph::ArcMap<bool> chosen(graph);
    answer = lemon::kruskal(graph, cost, chosen);
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("%.17g %g %g\n", answer, seconds.count(), double(std::clock() - processorStart) / CLOCKS_PER_SEC);
}
