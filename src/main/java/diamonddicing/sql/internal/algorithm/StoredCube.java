package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.Scratch;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A whole cube in the scratch tables of a database, with its values as they are spelled.
 *
 * @param axes the dimensions' names and sizes, without their values
 */
public record StoredCube(Scratch scratch, Stage start, Axes axes) {
    private static final int HEAP_BYTES_PER_VALUE = 300;

    StatementRun newRun(Progress progress) {
        return new StatementRun(scratch, progress, line -> {});
    }

    static boolean fitInMemory(long values) {
        return values <= Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_VALUE;
    }

    /** Reads the values of a stage, and no others. */
    public Diamond read(StatementRun run, Stage kept, Conditions conditions, List<Long> passes) {
        Axes listed = valuesOf(run, kept);
        Stage.SliceFinder finder = finder(listed);
        Totals now = kept.totals(run, listed, kept, finder);
        Totals before = kept.cells().equals(start.cells()) ? now : start.totals(run, listed, kept, finder);
        return new Diamond(before, now, conditions.thresholds(), passes, false);
    }

    /** The axes that list just the values of a stage. */
    Axes valuesOf(StatementRun run, Stage kept) {
        long count = Arrays.stream(kept.extent().values()).sum();
        if (!fitInMemory(count)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This diamond has %,d values, too many to download. Raise the carats, or find κ.",
                    count));
        }
        return listing(axes, d -> {
            List<String> values = new ArrayList<>();
            if (kept.count() > 0) {
                run.forEachRow(
                        Sql.of(kept.byDimension().get(d).values(0)),
                        row -> values.add(SqlDialect.unstored(row.getString(1))));
            }
            return values.stream().sorted().toList();
        });
    }

    static Stage.SliceFinder finder(Axes listed) {
        return (d, row) -> listed.firstSlice(d) + listed.dimension(d).codeOf(SqlDialect.unstored(row.getString(1)));
    }

    /** The same axes, of the same sizes, that list just some values of each dimension. */
    static Axes listing(Axes axes, IntFunction<List<String>> values) {
        return axes.withDimensions(IntStream.range(0, axes.dimensionCount())
                .mapToObj(d -> new Dimension(
                        axes.dimension(d).name(),
                        values.apply(d),
                        axes.dimension(d).size()))
                .toList());
    }
}
