package diamonddicing.gui.shaping;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The way from a control to the table's rows, for background work. */
record SourceRows(Loaded loaded, boolean inDatabase) {
    static final String NOT_HERE = "The rows stay in the database. Bring the cube to this computer to see them.";

    static SourceRows of(Explorer explorer) {
        return new SourceRows(
                explorer.loaded(),
                explorer.settings().source() instanceof DatabaseSource database
                        && database.diceIn() == DatabaseSource.DiceIn.DATABASE);
    }

    Table table(Progress progress) {
        if (inDatabase) {
            throw new InputException(NOT_HERE);
        }
        return loaded.dataset().table(progress);
    }

    /** Its fields as they are shown. */
    List<String> firstRow(Progress progress) {
        Table table = table(progress);
        return table.stored().blocks().stream()
                .filter(block -> block.rows() > 0)
                .limit(1)
                .flatMap(
                        block -> IntStream.range(0, table.columns().size()).mapToObj(column -> block.string(0, column)))
                .map(Words::value)
                .toList();
    }

    /** How many of the table's rows pass every filter, in a sentence. */
    String passing(CubeSpec spec, Progress progress) {
        try (ShapedTable shaped = ShapedTable.of(
                table(progress).stored(),
                spec.withWeighing(Aggregator.COUNT, "").withRequirements(List.of()),
                progress)) {
            long passed = shaped.blocks().stream()
                    .flatMap(block -> Arrays.stream(block.reasons()))
                    .filter(Objects::isNull)
                    .count();
            long all = shaped.source().rowCount();
            return passed == all
                    ? "All " + Words.count(all, "row") + " pass."
                    : Words.number(passed) + " of " + Words.count(all, "row") + " pass (" + Words.percent(passed, all)
                            + ").";
        }
    }
}
