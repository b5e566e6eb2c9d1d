package diamonddicing.explore.internal.network;

import java.util.Arrays;

/**
 * A first sketch of a connected graph, from each node's distance to a few far-apart pivots (Brandes and Pich, 2006). It
 * finds the overall shape, which forces alone would leave folded.
 */
final class PivotScaling {
    private static final int PIVOTS = 30;
    private static final int ROUNDS = 60;

    private PivotScaling() {}

    static Places of(Links links) {
        double[][] columns = centred(squaredHops(links));
        double[] first = mainDirection(columns, new double[links.nodeCount()]);
        double[] second = mainDirection(columns, first);
        Places places = new Places(links.nodeCount());
        for (int node = 0; node < places.count(); node++) {
            places.x[node] = (float) first[node];
            places.y[node] = (float) second[node];
            // Nodes with the same neighbours would otherwise share a place for good.
            places.nudge(node, node, 0.05 / Math.sqrt(places.count()));
        }
        return places;
    }

    private static double[][] squaredHops(Links links) {
        int nodes = links.nodeCount();
        double[][] columns = new double[Math.min(PIVOTS, nodes)][];
        int[] nearest = new int[nodes];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int pivot = 0;
        for (int column = 0; column < columns.length; column++) {
            int[] hops = new int[nodes];
            Arrays.fill(hops, -1);
            links.walk(pivot, hops);
            columns[column] = Arrays.stream(hops).mapToDouble(far -> far * far).toArray();
            Arrays.setAll(nearest, node -> Math.min(nearest[node], hops[node]));
            for (int node = 0; node < nodes; node++) {
                pivot = nearest[node] > nearest[pivot] ? node : pivot;
            }
        }
        return columns;
    }

    private static double[][] centred(double[][] columns) {
        double[] meanOfNode = new double[columns[0].length];
        for (double[] column : columns) {
            double mean = Arrays.stream(column).sum() / column.length;
            for (int node = 0; node < column.length; node++) {
                column[node] -= mean;
                meanOfNode[node] += column[node] / columns.length;
            }
        }
        for (double[] column : columns) {
            Arrays.setAll(column, node -> column[node] - meanOfNode[node]);
        }
        return columns;
    }

    /** By power iteration: the unit vector along which the columns vary most, at right angles to {@code other}. */
    private static double[] mainDirection(double[][] columns, double[] other) {
        double[] direction = new double[other.length];
        Arrays.setAll(direction, node -> StrictMath.sin(node + 1.0));
        for (int round = 0; round < ROUNDS; round++) {
            double[] next = new double[other.length];
            for (double[] column : columns) {
                add(next, dot(column, direction), column);
            }
            add(next, -dot(next, other), other);
            double length = Math.sqrt(dot(next, next));
            Arrays.setAll(direction, node -> length == 0 ? 0 : next[node] / length);
        }
        return direction;
    }

    private static void add(double[] sum, double times, double[] vector) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += times * vector[at];
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }
}
