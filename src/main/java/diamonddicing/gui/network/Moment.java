package diamonddicing.gui.network;

import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.model.Prediction;
import diamonddicing.gui.model.Results;
import diamonddicing.gui.model.Trace;
import java.util.Optional;
import java.util.Set;

/** What the drawing shows: the diamond, or a step of its cascade. */
sealed interface Moment {
    /** How a value stands. */
    enum State {
        DROPPED,
        FALLING,
        KEPT
    }

    State stateOf(int slice);

    /** The values that a class has picked to fall. */
    default Set<Integer> picks() {
        return Set.of();
    }

    /** Whether a class is asked what falls, so that nothing may tell how deep a value lies. */
    default boolean isQuestion() {
        return false;
    }

    /** Empty until it is worked out for the current settings. */
    static Optional<Moment> of(Results results, Inspection inspection) {
        Optional<Prediction.Round> round = inspection.prediction().round();
        if (round.isPresent() || inspection.isReplaying()) {
            return results.trace().map(trace -> new Step(trace, inspection.step(), inspection.isReplaying(), round));
        }
        return results.outcome().map(End::new);
    }

    /** The diamond. */
    record End(Outcome outcome) implements Moment {
        @Override
        public State stateOf(int slice) {
            return outcome.retains().test(slice) ? State.KEPT : State.DROPPED;
        }
    }

    /** What is left after so many steps. */
    record Step(Trace trace, int step, boolean marksFalling, Optional<Prediction.Round> round) implements Moment {
        @Override
        public State stateOf(int slice) {
            int fell = trace.cascade().stepOf(slice);
            return fell > step ? State.KEPT : fell == step && marksFalling ? State.FALLING : State.DROPPED;
        }

        @Override
        public Set<Integer> picks() {
            return round.map(Prediction.Round::picks).orElse(Set.of());
        }

        @Override
        public boolean isQuestion() {
            return round.isPresent();
        }
    }
}
