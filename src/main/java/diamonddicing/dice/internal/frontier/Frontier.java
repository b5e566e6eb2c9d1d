package diamonddicing.dice.internal.frontier;

import diamonddicing.dice.internal.CaratChecks;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The corners of one plane that have been found so far. It outlives a search that is cancelled, which can then go on. Any
 * thread may read it.
 */
public final class Frontier {
    private final long lowestFirst;
    private final long lowestSecond;
    private final NavigableSet<Corner> corners = new TreeSet<>(Comparator.comparingLong(Corner::second));
    private volatile double within = Double.POSITIVE_INFINITY;

    public Frontier() {
        this(CaratChecks.NO_DEMAND, CaratChecks.NO_DEMAND);
    }

    /** For the corners that have at least these carats. */
    public Frontier(long lowestFirst, long lowestSecond) {
        this.lowestFirst = lowestFirst;
        this.lowestSecond = lowestSecond;
    }

    /** With the first carats falling and the second rising. All are true corners. */
    public synchronized List<Corner> corners() {
        return List.copyOf(corners);
    }

    /**
     * A share of the frontier's length along each axis. No corner that is not listed passes every listed one by more, in
     * either direction. It is 0 once all are listed, and infinite until both ends are.
     */
    public double within() {
        return within;
    }

    long lowestFirst() {
        return lowestFirst;
    }

    long lowestSecond() {
        return lowestSecond;
    }

    synchronized int size() {
        return corners.size();
    }

    /** Whether it is new. */
    synchronized boolean add(Corner corner) {
        return corners.add(corner);
    }

    void reached(double tolerance) {
        within = tolerance;
    }
}
