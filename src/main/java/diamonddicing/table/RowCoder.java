package diamonddicing.table;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Scale;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides, for every row of a table, which cell it belongs to or why it is left out. Threads may share it. */
final class RowCoder {
    private final Table table;
    private final List<DimensionCoder> dimensions;
    private final @Nullable MeasureCoder measure;
    private final Axes axes;
    private final CellLayout layout;
    private NegativeCells negativeCells = NegativeCells.NONE;

    private RowCoder(Table table, CubeSpec spec, Progress progress) {
        this.table = table;
        int[] columns = dimensionColumns(table, spec);
        if (spec.aggregator().needsMeasure() && spec.measure().isEmpty()) {
            throw new InputException(
                    "Choose a column of numbers to take the " + Option.spell(spec.aggregator()) + " of.");
        }
        measure = spec.aggregator().needsMeasure()
                ? new MeasureCoder(table, ColumnNames.find(table.columns(), spec.measure()), spec, progress)
                : null;
        DimensionCoder[] coders = new DimensionCoder[columns.length];
        new Workers<>(Object::new)
                .run(
                        0,
                        columns.length,
                        (unused, d) -> coders[d] = new DimensionCoder(table, columns[d], spec.rules(), progress));
        dimensions = List.of(coders);
        axes = new Axes(
                dimensions.stream().map(DimensionCoder::dimension).toList(),
                spec.aggregator(),
                measure == null ? "" : table.columns().get(measure.column()),
                measure == null ? Scale.WHOLE : measure.scale());
        layout = new CellLayout(axes);
    }

    static RowCoder of(Table table, CubeSpec spec, Progress progress) {
        RowCoder coder = new RowCoder(table, spec, progress);
        if (spec.aggregator() == Aggregator.SUM && spec.rules().negatives() == RowRules.Negatives.NET) {
            try (Cube netted = RollUp.build(coder, (block, rows) -> {}, progress)) {
                coder.negativeCells = NegativeCells.of(netted, coder.axes, progress);
            }
        }
        return coder;
    }

    private static int[] dimensionColumns(Table table, CubeSpec spec) {
        if (spec.dimensions().isEmpty()) {
            throw new InputException("Choose at least one dimension.");
        }
        int[] columns = spec.dimensions().stream()
                .mapToInt(name -> ColumnNames.find(table.columns(), name))
                .toArray();
        Set<Integer> seen = new HashSet<>();
        for (int column : columns) {
            if (!seen.add(column)) {
                throw new InputException("“" + table.columns().get(column) + "” is chosen as a dimension twice.");
            }
        }
        return columns;
    }

    Table table() {
        return table;
    }

    /** The axes of the packed rows. They may list values that only left-out rows have, which the cube then omits. */
    Axes axes() {
        return axes;
    }

    Optional<MeasureCoder> measure() {
        return Optional.ofNullable(measure);
    }

    CodedRows newRows() {
        return new CodedRows(
                layout, table.blocks().stream().mapToInt(Block::rows).max().orElse(0));
    }

    void code(Block block, CodedRows rows) {
        rows.start(block);
        for (int d = 0; d < dimensions.size(); d++) {
            DimensionCoder coder = dimensions.get(d);
            rows.putCodes(d, coder.column(), coder.code(block, rows.codeOfEntry()));
        }
        if (table.reading().repeatsColumn() >= 0) {
            rows.putRepeats(table.reading().repeatsColumn());
        }
        if (measure != null) {
            rows.putWeights(measure.column(), measure.code(block, rows.weightOfEntry(), rows.codeOfEntry()));
        } else if (layout.weighted()) {
            rows.weighByRepeats();
        }
        negativeCells.reject(rows);
    }
}
