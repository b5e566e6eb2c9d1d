package diamonddicing.export.report;

import diamonddicing.explore.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis with round ticks. On a logarithmic one, {@code from}, {@code to} and {@code step} are powers of ten. */
public record Ruler(String title, double from, double to, double step, boolean logarithmic) {
    private static final List<String> SUFFIXES = List.of("", "k", "M", "B", "T");
    /** A range wider than this factor is drawn by its logarithm. */
    private static final double WIDE = 30;

    /** Covers a range and zero, in about {@code ticks} steps of at least {@code finest}. */
    static Ruler linear(String title, DoubleSummaryStatistics range, int ticks, double finest) {
        return spanning(title, Math.min(0, range.getMin()), range.getMax(), ticks, finest);
    }

    private static Ruler spanning(String title, double low, double largest, int ticks, double finest) {
        double high = Math.max(low + finest, largest);
        double rough = Math.max(finest, (high - low) / ticks);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, power > finest ? 2.5 : 2, 5, 10)
                .map(multiple -> multiple * power)
                .filter(round -> round >= rough * 0.999)
                .findFirst()
                .orElse(rough);
        return new Ruler(title, Math.floor(low / step) * step, Math.ceil(high / step - 1e-9) * step, step, false);
    }

    /** Covers just the range. */
    static Ruler fitting(String title, DoubleSummaryStatistics range, int ticks, double finest) {
        if (range.getMin() <= 0 || range.getMax() < WIDE * range.getMin()) {
            return spanning(title, range.getMin(), range.getMax(), ticks, finest);
        }
        double low = Math.floor(Math.log10(range.getMin()));
        double step = Math.ceil((Math.ceil(Math.log10(range.getMax())) - low) / ticks);
        return new Ruler(
                title + " (log)", low, low + step * Math.ceil((Math.log10(range.getMax()) - low) / step), step, true);
    }

    boolean covers(double amount) {
        return from <= place(amount) && place(amount) <= to;
    }

    double clamp(double amount) {
        double place = Math.max(from, Math.min(to, logarithmic && amount <= 0 ? from : place(amount)));
        return logarithmic ? Math.pow(10, place) : place;
    }

    /** Where an amount lies, between {@code from} and {@code to}. */
    public double place(double amount) {
        return logarithmic ? Math.log10(amount) : amount;
    }

    /** The text of the tick at a place, such as "2.5M". */
    public String tick(double place) {
        double amount = logarithmic ? Math.pow(10, place) : Math.rint(place / step) * step;
        boolean fine = !logarithmic && Math.abs(amount) > 1000 * step;
        int thousands = Math.abs(amount) < 1000 || (!logarithmic && Math.max(to, -from) < 10_000) || fine
                ? 0
                : Math.min(SUFFIXES.size() - 1, (int) (Math.log10(Math.abs(amount)) + 1e-9) / 3);
        BigDecimal shown =
                BigDecimal.valueOf(amount).movePointLeft(3 * thousands).round(new MathContext(15));
        return Words.number(shown.stripTrailingZeros()) + SUFFIXES.get(thousands);
    }
}
