package diamonddicing.gui.caratmap;

import diamonddicing.cube.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Maps one side of the map, from 0 to 1, to carats in units. Where the frontier reaches far past κ, a linear side would
 * press it flat against the edges, so the side is logarithmic, except close to its start.
 *
 * @param knee about how many units from the start are still linear; 0 if all of it is
 */
record MapAxis(long min, long max, double knee) {
    private static final double SKEWED = 6;
    private static final double KNEES_TO_KAPPA = 12;

    /** The part of a side that is left past the frontier, to show that nothing is there. */
    private static final double MARGIN = 0.05;

    /** From {@code min} to a little past {@code highest}, where the frontier ends. */
    static MapAxis covering(long min, long highest, long kappa) {
        double kappaSpan = Math.max(1.0, (double) kappa - min);
        double span = Math.max(1.0, (double) highest - min);
        double knee = span > SKEWED * kappaSpan ? Math.max(1, kappaSpan / KNEES_TO_KAPPA) : 0;
        double end = new MapAxis(min, Math.max(highest, min + 1), knee).amountAt(1 + MARGIN);
        return new MapAxis(min, Math.max(highest + 1, (long) Math.min(end, (double) Scale.MAX_UNITS)), knee);
    }

    boolean isLogarithmic() {
        return knee > 0;
    }

    /** Carats beyond either end are held at it. */
    double positionOf(long units) {
        double along = (double) Math.max(min, Math.min(max, units)) - min;
        double span = (double) max - min;
        return isLogarithmic() ? Math.log1p(along / knee) / Math.log1p(span / knee) : along / span;
    }

    private double amountAt(double position) {
        double span = (double) max - min;
        return min + (isLogarithmic() ? knee * Math.expm1(position * Math.log1p(span / knee)) : position * span);
    }

    /** The carats that apply at a position. Totals are whole units, so a demand for 2.3 is one for 3. */
    long unitsAt(double position) {
        return clamp((long) Math.ceil(amountAt(position)));
    }

    /** The roundest carats within {@code grain} of a position. */
    long roundUnitsAt(double position, double grain) {
        double width = amountAt(position + grain) - amountAt(position - grain);
        long step = (long) Math.pow(10, Math.floor(Math.log10(Math.max(1, width))));
        return clamp(step == 1 ? unitsAt(position) : Math.round(amountAt(position) / step) * step);
    }

    private long clamp(long units) {
        return Math.max(min, Math.min(max, units));
    }

    /** About so many carats, rising, evenly spread from end to end; or every one, if there are not many more. */
    long[] samples(int most) {
        if (max - min < 2L * most) {
            return LongStream.rangeClosed(min, max).toArray();
        }
        return IntStream.range(0, most)
                .mapToLong(i -> unitsAt(i / (most - 1.0)))
                .distinct()
                .toArray();
    }

    /** Round carats to label, rising, at least {@code gap} of the side apart. */
    List<Long> ticks(double gap) {
        List<Long> ticks = new ArrayList<>();
        if (!isLogarithmic()) {
            long step = roundNumbers().stream()
                    .filter(round -> round >= gap * ((double) max - min))
                    .findFirst()
                    .orElse(Scale.MAX_UNITS);
            for (long tick = -Math.floorDiv(-min, step) * step; tick <= max; tick += step) {
                ticks.add(tick);
            }
            return ticks;
        }
        // Powers of ten have the first claim on the room, then their fives, then their twos.
        List<Long> candidates = new ArrayList<>(List.of(0L));
        for (char digit : new char[] {'1', '5', '2'}) {
            roundNumbers().stream()
                    .filter(round -> round.toString().charAt(0) == digit)
                    .forEach(candidates::add);
        }
        for (long tick : candidates) {
            if (tick == clamp(tick)
                    && ticks.stream().allMatch(other -> Math.abs(positionOf(other) - positionOf(tick)) >= gap)) {
                ticks.add(tick);
            }
        }
        return ticks.stream().sorted().toList();
    }

    /** 1, 2, 5, 10, 20, 50 and so on. */
    private static List<Long> roundNumbers() {
        return LongStream.iterate(1, power -> power <= Long.MAX_VALUE / 10, power -> power * 10)
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .boxed()
                .toList();
    }
}
