package diamonddicing.gui.network;

import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.internal.network.Links;
import diamonddicing.explore.internal.network.NetworkLayout;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** All that is known of each node before it is put on the screen. */
final class Scenery {
    private final NetworkLayout layout;
    private final Moment moment;
    private final Optional<Pieces> pieces;
    private final int selected;
    private final Moment.State[] states;
    private final boolean[] neighbours;
    private final int[] shells;
    private final int[] byImportance;
    private final double usualDegree;

    Scenery(NetworkLayout layout, Moment moment, Optional<Pieces> pieces, OptionalInt selectedSlice) {
        this.layout = layout;
        this.moment = moment;
        this.pieces = pieces.filter(found -> moment instanceof Moment.End && found.count() > 1);
        selected = selectedSlice.isPresent() && !moment.isQuestion()
                ? layout.nodeOf(selectedSlice.getAsInt())
                : NetworkLayout.NONE;
        Links links = layout.links();
        states = nodes().mapToObj(node -> moment.stateOf(layout.slice(node))).toArray(Moment.State[]::new);
        neighbours = new boolean[states.length];
        for (int at = 0; selected != NetworkLayout.NONE && at < links.degree(selected); at++) {
            neighbours[links.neighbour(selected, at)] = true;
        }
        shells = nodes().map(layout::shell).distinct().sorted().toArray();
        usualDegree = Math.max(1, 2.0 * links.count() / Math.max(1, states.length));
        int[] rank = nodes().map(this::rank).toArray();
        byImportance = nodes().toArray();
        IntArrays.stableSort(
                byImportance, (a, b) -> rank[a] != rank[b] ? rank[b] - rank[a] : links.degree(b) - links.degree(a));
    }

    private int rank(int node) {
        if (isMarked(node)) {
            return 6;
        }
        int ofState = states[node] == Moment.State.FALLING ? 2 : states[node] == Moment.State.KEPT ? 1 : 0;
        return ofState + (neighbours[node] ? 3 : 0);
    }

    IntStream nodes() {
        return IntStream.range(0, layout.nodeCount());
    }

    NetworkLayout layout() {
        return layout;
    }

    Moment moment() {
        return moment;
    }

    /** Present if the diamond is on show, and is in several. */
    Optional<Pieces> pieces() {
        return pieces;
    }

    /** A node, or {@link NetworkLayout#NONE}. */
    int selected() {
        return selected;
    }

    Moment.State state(int node) {
        return states[node];
    }

    /** Selected, or picked by a class. */
    boolean isMarked(int node) {
        return node == selected || moment.picks().contains(layout.slice(node));
    }

    /** The second of two dimensions has squares. */
    boolean isSquare(int node) {
        return layout.slice(node) >= layout.axes().endSlice(0);
    }

    boolean showsShells() {
        return !moment.isQuestion() && shells.length > 1;
    }

    /** From 0 for the outermost shell that is drawn to 1 for the innermost. */
    double depth(int node) {
        return showsShells() ? Arrays.binarySearch(shells, layout.shell(node)) / (shells.length - 1.0) : 1;
    }

    /** About 1, and more for a node with more links. */
    double size(int node) {
        return moment.isQuestion()
                ? 1
                : Math.min(2, 0.55 + 0.45 * Math.sqrt(layout.links().degree(node) / usualDegree));
    }

    /** The order in which nodes get a label. They are drawn in the reverse order. */
    int[] byImportance() {
        return byImportance;
    }
}
