package diamonddicing.explore.internal.network;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A place for each value of a network or of a cube of two dimensions, or for its {@value #MOST_NODES} innermost. It
 * depends on the cube alone, so the same table gives the same drawing, and nodes stay put as the carats change. A node
 * has about a unit of area.
 */
public final class NetworkLayout {
    public static final int MOST_NODES = 2_000;

    /** The node of a value that is not drawn. */
    public static final int NONE = -1;

    private final Axes axes;
    private final Choice choice;
    private final int[] slices;
    private final Links links;
    private final Places places;
    private final Int2IntMap nodeOfSlice = new Int2IntOpenHashMap();

    /** How the nodes were chosen. {@code shell} is by slice. */
    private record Choice(IntUnaryOperator shell, int mostNodes, boolean ofDiamond) {}

    private NetworkLayout(Axes axes, Choice choice, int[] slices, Links links, Places places) {
        this.axes = axes;
        this.choice = choice;
        this.slices = slices;
        this.links = links;
        this.places = places;
        nodeOfSlice.defaultReturnValue(NONE);
        for (int node = 0; node < slices.length; node++) {
            nodeOfSlice.put(slices[node], node);
        }
    }

    /** Whether a cell has two ends. */
    public static boolean fits(Axes axes) {
        return axes.isNetwork() || axes.dimensionCount() == 2;
    }

    public static NetworkLayout of(Cube cube, Progress progress) {
        return of(cube, MOST_NODES, progress);
    }

    static NetworkLayout of(Cube cube, int mostNodes, Progress progress) {
        Choice choice = new Choice(Shells.of(cube, progress), mostNodes, false);
        return of(cube, choice, Innermost.of(cube, choice.shell(), mostNodes, progress), progress);
    }

    /** A layout of a diamond's values alone, for a small diamond that is lost among the rest. It must not be empty. */
    public NetworkLayout alone(Cube cube, Totals kept, Progress progress) {
        int count =
                (int) IntStream.range(0, axes.sliceCount()).filter(kept::has).count();
        IntUnaryOperator shell = slice -> kept.has(slice) ? choice.shell().applyAsInt(slice) : Integer.MIN_VALUE;
        return of(
                cube,
                new Choice(choice.shell(), choice.mostNodes(), true),
                Innermost.of(cube, shell, Math.min(count, choice.mostNodes()), progress),
                progress);
    }

    private static NetworkLayout of(Cube cube, Choice choice, int[] slices, Progress progress) {
        if (!fits(cube.axes())) {
            throw new IllegalArgumentException("Only a network or a cube of two dimensions can be drawn as links");
        }
        Links links = Links.among(cube, slices, slice -> true, progress);
        return new NetworkLayout(cube.axes(), choice, slices, links, Arrangement.of(links, progress));
    }

    /**
     * This layout, unless it lacks some values of a diamond that is small enough to draw whole, as happens with uneven
     * carats. Those then replace its outermost dropped nodes, and are put among their neighbours. If it holds only
     * a sample of the links, the diamond's own are taken first.
     */
    public NetworkLayout including(Cube cube, Totals kept, Progress progress) {
        int[] retained = IntStream.range(0, axes.sliceCount())
                .filter(kept::has)
                .limit(choice.mostNodes() + 1L)
                .toArray();
        int[] missing =
                Arrays.stream(retained).filter(slice -> nodeOf(slice) == NONE).toArray();
        if (missing.length == 0 || retained.length > choice.mostNodes()) {
            return links.count() == links.all()
                    ? this
                    : new NetworkLayout(axes, choice, slices, Links.among(cube, slices, kept::has, progress), places);
        }
        int[] staying = IntStream.concat(
                        Arrays.stream(slices).filter(kept::has),
                        Arrays.stream(slices).filter(slice -> !kept.has(slice)))
                .limit(choice.mostNodes() - missing.length)
                .toArray();
        int[] all =
                IntStream.concat(Arrays.stream(staying), Arrays.stream(missing)).toArray();
        Links among = Links.among(cube, all, kept::has, progress);
        Places wider = new Places(all.length);
        for (int node = 0; node < staying.length; node++) {
            wider.x[node] = places.x[nodeOf(staying[node])];
            wider.y[node] = places.y[nodeOf(staying[node])];
        }
        placeNewcomers(all, among, wider, staying.length);
        wider.spread(Arrangement.radii(among), staying.length, progress);
        return new NetworkLayout(axes, choice, all, among, wider);
    }

    /** Each goes amid its neighbours that have a place. One that has none starts a group to the right of the rest. */
    private void placeNewcomers(int[] all, Links among, Places wider, int first) {
        boolean[] placed = new boolean[all.length];
        Arrays.fill(placed, 0, first, true);
        float right = Places.least(places.x) + Places.span(places.x);
        float height = Math.max(1, Places.span(places.y));
        for (int left = all.length - first, groups = 0; left > 0; ) {
            int before = left;
            for (int node = first; node < all.length; node++) {
                if (!placed[node] && putAmidNeighbours(node, among, wider, placed)) {
                    wider.nudge(node, all[node], 1);
                    placed[node] = true;
                    left--;
                }
            }
            if (left == before) {
                int node = IntStream.range(first, all.length)
                        .filter(each -> !placed[each])
                        .findFirst()
                        .orElseThrow();
                float along = 3f * groups++;
                wider.x[node] = right + 3 * (1 + (int) (along / height));
                wider.y[node] = along % height;
                placed[node] = true;
                left--;
            }
        }
    }

    private static boolean putAmidNeighbours(int node, Links among, Places wider, boolean[] placed) {
        int[] anchors = IntStream.range(0, among.degree(node))
                .map(at -> among.neighbour(node, at))
                .filter(other -> placed[other])
                .toArray();
        for (int other : anchors) {
            wider.x[node] += wider.x[other] / anchors.length;
            wider.y[node] += wider.y[other] / anchors.length;
        }
        return anchors.length > 0;
    }

    public Axes axes() {
        return axes;
    }

    public int nodeCount() {
        return slices.length;
    }

    /** Whether its values were chosen by {@link #alone}, and not for being the innermost. */
    public boolean isOfDiamond() {
        return choice.ofDiamond();
    }

    /** Whether every value is drawn. */
    public boolean isWhole() {
        return slices.length == axes.sliceCount();
    }

    public int slice(int node) {
        return slices[node];
    }

    /** A value's node, or {@link #NONE}. */
    public int nodeOf(int slice) {
        return nodeOfSlice.get(slice);
    }

    /** Higher for a node that survives higher carats, as all dimensions rise together. */
    public int shell(int node) {
        return choice.shell().applyAsInt(slices[node]);
    }

    public double x(int node) {
        return places.x[node];
    }

    public double y(int node) {
        return places.y[node];
    }

    public Links links() {
        return links;
    }
}
