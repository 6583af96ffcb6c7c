package org.whittle.solver.engine.arith.differences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.internal.IntList;

class PotentialGraphTest {
    private static final int NODES = 150;

    private record Edge(int from, int to, long weight) {}

    @Property(tries = 30, seed = "1")
    void eachEdgeIsSatisfiedOrClosesANegativeCycle(@ForAll long seed) {
        Random random = new Random(seed);
        PotentialGraph graph = new PotentialGraph();
        graph.reserve(NODES);
        List<Edge> offered = new ArrayList<>();
        List<Edge> added = new ArrayList<>();
        IntList cycle = new IntList();
        for (int i = 1; i < 3 * NODES; i++) {
            // A chain first, so that falls are long.
            int from = i < NODES ? i : random.nextInt(NODES);
            Edge edge = i < NODES
                    ? new Edge(from, from - 1, -1)
                    : new Edge(from, (from + 1 + random.nextInt(NODES - 1)) % NODES, random.nextInt(120) - 60);
            offered.add(edge);
            if (graph.add(edge.from, edge.to, edge.weight, offered.size() - 1, cycle)) {
                added.add(edge);
            } else {
                assertNegativeCycle(
                        Arrays.stream(cycle.toArray()).mapToObj(offered::get).toList());
            }
            assertTrue(added.stream().allMatch(e -> graph.potentials[e.to] - graph.potentials[e.from] <= e.weight));
        }
        assertTrue(Arrays.stream(graph.potentials).anyMatch(potential -> potential > 0), "no node has risen");
    }

    private static void assertNegativeCycle(List<Edge> edges) {
        assertEquals(
                edges.stream().map(Edge::from).sorted().toList(),
                edges.stream().map(Edge::to).sorted().toList());
        assertTrue(edges.stream().mapToLong(Edge::weight).sum() < 0);
    }
}
