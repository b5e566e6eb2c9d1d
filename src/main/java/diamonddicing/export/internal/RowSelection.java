package diamonddicing.export.internal;

import diamonddicing.export.Contents;
import diamonddicing.table.CubeRows;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.internal.rollup.CodedRows;
import diamonddicing.table.internal.rollup.DerivedColumns;
import diamonddicing.table.internal.rollup.RetainedRows;
import diamonddicing.table.internal.rollup.RowCoder;
import diamonddicing.table.internal.shape.ShapedBlock;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of a table's rows are exported, block by block, and what is added to them or changed. */
final class RowSelection implements AutoCloseable {
    static final String FLAG = "in_diamond";

    private final CubeRows table;
    private final RowCoder coder;
    private final RetainedRows retained;
    private final Contents contents;
    private final Optional<Renumbering> renumbering;
    private final Optional<DerivedColumns> derived;
    private final List<String> columns;

    /** For each field of a cell, the source's column that is renumbered. */
    private final int[] renumbered;

    /**
     * One block's part of the export.
     *
     * @param numbers by column, the number that replaces each row's field
     * @param flagged whether a last column says if the row is retained
     */
    record Rows(Block block, boolean[] retained, boolean[] written, Map<Integer, int[]> numbers, boolean flagged) {
        int count() {
            int count = 0;
            for (boolean each : written) {
                count += each ? 1 : 0;
            }
            return count;
        }
    }

    RowSelection(Export export, Optional<Renumbering> renumbering, Progress progress) {
        CubeSpec spec = export.settings().spec();
        Table source = export.dataset().tableAsDiced(spec, progress);
        table = new CubeRows(source, spec, progress);
        coder = table.coder();
        contents = export.choices().contents();
        this.renumbering = renumbering;
        try {
            retained = new RetainedRows(coder, export.diamond().kept());
            renumbered = IntStream.range(
                            0, renumbering.isPresent() ? spec.dimensions().size() : 0)
                    .map(field -> columnToRenumber(coder.table(), field))
                    .toArray();
            derived = export.choices().widened()
                    ? Optional.of(new DerivedColumns(coder.table(), spec, progress))
                    : Optional.empty();
        } catch (RuntimeException | Error e) {
            table.close();
            throw e;
        }
        columns = new ArrayList<>(export.choices().style() == Style.SOURCE ? source.columns() : table.columns());
        derived.ifPresent(added -> columns.addAll(added.names()));
    }

    private static int columnToRenumber(ShapedTable table, int field) {
        OptionalInt column = table.sourceColumn(field);
        if (column.isEmpty() || !table.dimensions().get(field).isPlain() || table.multipliesRows()) {
            throw new InputException("Only the table's own columns can be renumbered, with one value in each row:"
                    + " not a lookup's columns, split fields, bands or parts of dates.");
        }
        return column.getAsInt();
    }

    CubeRows table() {
        return table;
    }

    /** The source's, and then any that are derived from them. */
    List<String> columns() {
        return columns;
    }

    boolean isFormula(int column) {
        return derived.filter(added -> added.isFormula(columns.get(column))).isPresent();
    }

    List<String> header() {
        Stream<String> flag = Stream.iterate(FLAG, name -> name + "_")
                .filter(name -> !columns.contains(name))
                .limit(contents == Contents.ALL ? 1 : 0);
        return Stream.concat(columns.stream(), flag).toList();
    }

    int blockCount() {
        return coder.table().blocks().size();
    }

    /** Gives a block's rows by its number. Each thread needs its own. */
    IntFunction<Rows> newPicker() {
        CodedRows coded = coder.newRows();
        return number -> pick(number, coded);
    }

    private Rows pick(int number, CodedRows coded) {
        ShapedBlock block = coder.table().blocks().get(number);
        int[][] slices = new int[renumbered.length][block.source().rows()];
        boolean[] inDiamond = retained.of(block, coded, slices);
        boolean[] written = contents == Contents.RETAINED ? inDiamond : new boolean[inDiamond.length];
        for (int row = 0; contents != Contents.RETAINED && row < written.length; row++) {
            written[row] = contents == Contents.ALL || !inDiamond[row];
        }
        Map<Integer, int[]> numbers = new HashMap<>();
        for (int field = 0; field < slices.length; field++) {
            numbers.put(
                    renumbered[field],
                    Arrays.stream(slices[field])
                            .map(renumbering.orElseThrow()::numberOf)
                            .toArray());
        }
        Block fields = derived.map(added -> added.widened(number)).orElse(block.source());
        return new Rows(fields, inDiamond, written, numbers, contents == Contents.ALL);
    }

    @Override
    public void close() {
        derived.ifPresent(DerivedColumns::close);
        table.close();
    }
}
