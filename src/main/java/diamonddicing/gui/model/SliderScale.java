package diamonddicing.gui.model;

/**
 * Maps a slider's track, from 0 to 1, to carats in units. Where the largest total is far above κ, three quarters of the
 * track go to the carats up to a little past κ, finest at the low end, and the rest is logarithmic.
 */
public final class SliderScale {
    private static final double KNEE_POSITION = 0.75;
    private static final double KNEE_PAST_KAPPA = 1.25;
    private static final double SKEWED = 2.5;
    /** The part of the track that a drag is rounded to: about a pixel. */
    private static final double GRAIN = 1.0 / 250;

    private final long min;
    private final long max;
    private final double kneePosition;
    private final double knee;
    private final double power;

    /** {@code kappa} may be a rough guess. The track ends past {@code largest}, where nothing is left. */
    SliderScale(long smallest, long largest, long kappa, boolean kappaIsOutlier) {
        min = Math.min(0, smallest);
        max = Math.max(min, largest) + Math.max(1, (largest - min) / 50);
        double kappaSpan = Math.max(1.0, (double) kappa - min);
        boolean skewed = max - min > SKEWED * kappaSpan;
        kneePosition = skewed ? KNEE_POSITION : 1;
        knee = skewed ? Math.max(KNEE_PAST_KAPPA * kappaSpan, kappaSpan + 2) : max - min;
        // Below an outlier, all that is of interest happens in the first thousandth of the range.
        power = kappaIsOutlier ? 4 : skewed && kappaSpan > 20 ? 2 : 1;
    }

    public long min() {
        return min;
    }

    public double positionOf(long units) {
        double span = (double) Math.max(min, Math.min(max, units)) - min;
        return span <= knee
                ? kneePosition * Math.pow(span / knee, 1 / power)
                : Math.min(1, kneePosition + (1 - kneePosition) * Math.log(span / knee) / Math.log((max - min) / knee));
    }

    public double amountAt(double position) {
        double along = Math.max(0, Math.min(1, position));
        return min
                + (along <= kneePosition
                        ? knee * Math.pow(along / kneePosition, power)
                        : knee * Math.pow((max - min) / knee, (along - kneePosition) / (1 - kneePosition)));
    }

    /** The roundest carats within a pixel or so of a position. */
    public long unitsAt(double position) {
        if (position <= 0 || position >= 1) {
            return position <= 0 ? min : max;
        }
        double width = amountAt(position + GRAIN) - amountAt(position - GRAIN);
        long step = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, width))));
        return Math.max(min, Math.min(max, Math.round(amountAt(position) / step) * step));
    }
}
