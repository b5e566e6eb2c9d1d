package diamonddicing.explore.internal.network;

import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The links among some numbered nodes. Where there are too many to draw, it holds an even sample of them. */
public final class Links {
    /** More would only darken the picture, and slow its layout. */
    static final int MOST = 120_000;

    private final int[] ends;
    private final long all;
    private final int[] starts;
    private final int[] neighbours;

    /** {@code ends} has two entries for each link, out of {@code all} that exist. */
    Links(int nodes, int[] ends, long all) {
        this.ends = ends;
        this.all = all;
        starts = new int[nodes + 1];
        Arrays.stream(ends).forEach(node -> starts[node + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        neighbours = new int[ends.length];
        int[] next = starts.clone();
        for (int end = 0; end < ends.length; end++) {
            neighbours[next[ends[end]]++] = ends[end ^ 1];
        }
    }

    /** The cells between these slices, which become nodes 0, 1, 2 and so on. Those among {@code favoured} ones come first. */
    static Links among(Cube cube, int[] slices, IntPredicate favoured, Progress progress) {
        int[] nodeOfSlice = new int[cube.axes().sliceCount()];
        Arrays.fill(nodeOfSlice, -1);
        boolean[] isFavoured = new boolean[slices.length];
        for (int node = 0; node < slices.length; node++) {
            nodeOfSlice[slices[node]] = node;
            isFavoured[node] = favoured.test(slices[node]);
        }
        CellLayout layout = cube.layout();
        IntArrayList others = new IntArrayList();
        IntArrayList pairs = cube.cells().scanInOrder(progress, new IntArrayList(), (firsts, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                int from = nodeOfSlice[layout.slice(cells, at, 0)];
                int to = nodeOfSlice[layout.slice(cells, at, 1)];
                if (from >= 0 && to >= 0) {
                    // The mixing can be undone, and sorting by it shuffles the links alike on every run.
                    (isFavoured[from] && isFavoured[to] ? firsts : others)
                            .add(HashCommon.mix(from << Character.SIZE | to));
                }
            }
        });
        Arrays.sort(pairs.elements(), 0, pairs.size());
        Arrays.sort(others.elements(), 0, others.size());
        pairs.addAll(others);
        int[] ends = new int[2 * Math.min(MOST, pairs.size())];
        for (int link = 0; link < ends.length / 2; link++) {
            int pair = HashCommon.invMix(pairs.getInt(link));
            ends[2 * link] = pair >>> Character.SIZE;
            ends[2 * link + 1] = (char) pair;
        }
        return new Links(slices.length, ends, pairs.size());
    }

    /** The links among some of the nodes, renumbered in that order. No link may lead out of them. */
    Links within(int[] nodes, int[] placeOfNode) {
        IntArrayList inner = new IntArrayList();
        for (int node : nodes) {
            for (int at = 0; at < degree(node); at++) {
                if (node < neighbour(node, at)) {
                    inner.add(placeOfNode[node]);
                    inner.add(placeOfNode[neighbour(node, at)]);
                }
            }
        }
        return new Links(nodes.length, inner.toIntArray(), inner.size() / 2);
    }

    int nodeCount() {
        return starts.length - 1;
    }

    /** How many it holds. They are in a shuffled order, so that the first few of any kind are an even sample of that kind. */
    public int count() {
        return ends.length / 2;
    }

    /** How many there are in the cube. */
    public long all() {
        return all;
    }

    public int from(int link) {
        return ends[2 * link];
    }

    public int to(int link) {
        return ends[2 * link + 1];
    }

    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    public int neighbour(int node, int index) {
        return neighbours[starts[node] + index];
    }

    /** Breadth first from one node: notes in {@code hops}, where -1 is unseen, how far each is, and returns them. */
    int[] walk(int start, int[] hops) {
        IntArrayList queue = IntArrayList.of(start);
        hops[start] = 0;
        for (int next = 0; next < queue.size(); next++) {
            int node = queue.getInt(next);
            for (int at = starts[node]; at < starts[node + 1]; at++) {
                if (hops[neighbours[at]] < 0) {
                    hops[neighbours[at]] = hops[node] + 1;
                    queue.add(neighbours[at]);
                }
            }
        }
        return queue.toIntArray();
    }
}
