package diamonddicing.gui.model;

import diamonddicing.cube.Axes;
import diamonddicing.work.internal.Internal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A replay that pauses before each step, so that a class can pick the values that will fall, and then marks the picks. */
@Internal
public final class Prediction {
    /** In any one dimension. With more, nobody could pick among them. */
    public static final int MOST_VALUES = 60;

    private static final int MOST_NODES = 100;
    private static final int MOST_CELLS = 600;

    /**
     * One question.
     *
     * @param step the step of the cascade that is to be predicted, from 1
     * @param picks slices
     */
    public record Round(Trace trace, int step, Set<Integer> picks, boolean marked) {
        public int dimension() {
            return trace.cascade().steps().get(step - 1).dimension();
        }

        public boolean isLast() {
            return step == trace.stepCount();
        }

        /** Whether a value is in the dimension asked about, and still there. */
        public boolean offers(int slice) {
            return trace.loaded().axes().dimensionOf(slice) == dimension()
                    && trace.cascade().stepOf(slice) >= step;
        }

        public boolean falls(int slice) {
            return trace.cascade().stepOf(slice) == step;
        }

        public int stepsShown() {
            return marked ? step : step - 1;
        }
    }

    private final Runnable changed;
    private boolean on;
    private @Nullable Round round;

    public Prediction(Runnable changed) {
        this.changed = changed;
    }

    /** Nobody can add up a third dimension, or many cells, by eye. */
    public static boolean suits(Loaded loaded) {
        Axes axes = loaded.axes();
        int most = axes.isNetwork() ? MOST_NODES : MOST_VALUES;
        return loaded.isLocal()
                && axes.dimensionCount() <= 2
                && loaded.cube().extent().cells() <= MOST_CELLS
                && axes.dimensions().stream().allMatch(dimension -> dimension.size() <= most);
    }

    /** Another cascade starts again from its first step. */
    public void follow(@Nullable Trace trace) {
        if (!on || trace == null || trace.stepCount() == 0 || !suits(trace.loaded())) {
            round = null;
        } else if (round == null || !round.trace().equals(trace)) {
            round = new Round(trace, 1, Set.of(), false);
        }
    }

    public boolean isOn() {
        return on;
    }

    public void setOn(boolean wanted) {
        on = wanted;
        round = null;
        changed.run();
    }

    /** Empty while there is no cascade that could be predicted. */
    public Optional<Round> round() {
        return Optional.ofNullable(round);
    }

    /** Picks a value, or takes the pick back. */
    public void toggle(int slice) {
        if (round != null && !round.marked() && round.offers(slice)) {
            Set<Integer> picks = new HashSet<>(round.picks());
            if (!picks.remove(slice)) {
                picks.add(slice);
            }
            show(new Round(round.trace(), round.step(), Set.copyOf(picks), false));
        }
    }

    /** Marks the picks, or asks the next question. False if there is neither to do. */
    public boolean forward() {
        if (round == null || (round.marked() && round.isLast())) {
            return false;
        }
        show(
                round.marked()
                        ? new Round(round.trace(), round.step() + 1, Set.of(), false)
                        : new Round(round.trace(), round.step(), round.picks(), true));
        return true;
    }

    /** Takes the marks off, or asks the previous question again. False at the first. */
    public boolean back() {
        if (round == null || (!round.marked() && round.step() == 1)) {
            return false;
        }
        show(
                round.marked()
                        ? new Round(round.trace(), round.step(), round.picks(), false)
                        : new Round(round.trace(), round.step() - 1, Set.of(), false));
        return true;
    }

    private void show(Round next) {
        round = next;
        changed.run();
    }
}
