package dev.hornbeam.benchmarks.peer;

import dev.hornbeam.benchmarks.rules.EverydayFacts.Link;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Road;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * JGraphT on a graph that is already built: Dijkstra's algorithm for roads, components for links.
 */
final class Graphs implements Rerun {
  private final Graph<Integer, DefaultWeightedEdge> graph =
      new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
  private final boolean hasRoads;
  private Pairs result = Pairs.NONE;

  Graphs(List<Object> facts) {
    hasRoads = facts.get(0) instanceof Road;
    for (Object fact : facts) {
      Road road = fact instanceof Link link ? new Road(link.z(), link.x(), 1) : (Road) fact;
      org.jgrapht.Graphs.addEdgeWithVertices(graph, road.z(), road.x(), road.w());
    }
  }

  @Override
  public String name() {
    return "JGraphT";
  }

  @Override
  public void run() {
    result = Pairs.NONE;
    if (hasRoads) {
      SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
          new DijkstraShortestPath<>(graph).getPaths(0);
      graph.vertexSet().forEach(node -> result = result.with(node, (long) paths.getWeight(node)));
      return;
    }
    for (Set<Integer> component : new ConnectivityInspector<>(graph).connectedSets()) {
      int least = Collections.min(component);
      component.forEach(node -> result = result.with(node, least));
    }
  }

  @Override
  public Pairs result() {
    return result;
  }
}
