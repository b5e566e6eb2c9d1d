package diamonddicing.work;

import java.util.concurrent.CancellationException;

/** How long-running work reports how far it is, and learns that it should stop. Any thread may call it. */
public interface Progress {
    /** Ignores reports and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void report(String stage, double fraction) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** The fraction to report when the end is not known. */
    double UNKNOWN = -1;

    /** Names the stage, such as "Reading sales.csv", and the fraction of it that is done. */
    void report(String stage, double fraction);

    boolean isCancelled();

    /** Throws {@link CancellationException} if cancelled. Work is never interrupted, which would close shared files. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Reports, then stops if cancelled. */
    default void advance(String stage, double fraction) {
        report(stage, fraction);
        checkCancelled();
    }

    /** A view for sub-work, whose reports all go out under one name. */
    default Progress renamed(String name) {
        Progress outer = this;
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                outer.report(name, fraction);
            }

            @Override
            public boolean isCancelled() {
                return outer.isCancelled();
            }
        };
    }
}
