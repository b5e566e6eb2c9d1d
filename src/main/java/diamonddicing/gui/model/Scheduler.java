package diamonddicing.gui.model;

/** The threads and the clock that {@link Jobs} runs on. Tests replace it, to choose what happens when. */
interface Scheduler {
    /** A background thread. */
    enum Lane {
        /** For the dice, the ladder and the cascade, which a slider waits for. */
        SLIDERS,
        /** For all other work. */
        GENERAL
    }

    /** A lane runs one piece of work at a time, in the order given. */
    void inBackground(Lane lane, Runnable work);

    /** Runs an action later, on the JavaFX thread. Any thread may call this. */
    void inForeground(Runnable action);

    /** Runs an action in the foreground after a moment, unless another call takes its place first. */
    void afterRest(Runnable action);

    /** Runs a last piece of work once both lanes are empty, and waits a while for it. */
    void endWith(Runnable work);
}
