package diamonddicing.export.internal;

import diamonddicing.cube.Axes;
import diamonddicing.explore.internal.cores.CoreNumbers;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A table with a row for each value: its dimension, the value, facts about it, and its label if there are labels. */
final class ValueTable {
    private static final int REPORT_EVERY = 1024;

    private final Axes axes;
    private final RowWriter writer;
    private final boolean labelled;
    private final List<Object> line = new ArrayList<>();
    private long rows;

    /** Writes the header. */
    ValueTable(Axes axes, RowWriter writer, String... facts) throws IOException {
        this.axes = axes;
        this.writer = writer;
        labelled = IntStream.range(0, axes.dimensionCount()).anyMatch(axes::hasLabels);
        write("dimension", "value", facts, "label");
    }

    static long writeCores(CoreNumbers cores, RowWriter writer, Progress progress) throws IOException {
        ValueTable table = new ValueTable(cores.axes(), writer, "survives_up_to");
        for (int slice = 0; slice < cores.axes().sliceCount(); slice++) {
            table.report(slice, progress);
            table.add(slice, ValueTotals.orBlank(cores.survivesUpTo(slice)));
        }
        return table.rows;
    }

    long rows() {
        return rows;
    }

    void report(int slice, Progress progress) {
        if (slice % REPORT_EVERY == 0) {
            progress.advance("Writing the values", (double) slice / axes.sliceCount());
        }
    }

    void add(int slice, Object... facts) throws IOException {
        write(
                axes.dimension(axes.dimensionOf(slice)).name(),
                axes.valueOf(slice),
                facts,
                labelled ? axes.labelOf(slice) : "");
        rows++;
    }

    private void write(String dimension, String value, Object[] facts, String label) throws IOException {
        line.clear();
        Collections.addAll(line, dimension, value);
        Collections.addAll(line, facts);
        if (labelled) {
            line.add(label);
        }
        writer.write(line);
    }
}
