package diamonddicing.table;

import diamonddicing.work.Spill;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every row and column of a source, as text, coded and mostly on disk if large. Any number of cubes can be rolled up
 * from it without reading the source again. Closing it frees its scratch file.
 */
public final class Table implements AutoCloseable {
    private final List<String> columns;
    private final List<Block> blocks;
    private final Reading reading;
    private final Spill spill;

    /**
     * How the reading went.
     *
     * @param malformed the rows that could not be split into the table's columns, and are not in it
     * @param firstFault what was wrong with the first of those
     * @param repeatsColumn a column that says how many rows each row stands for, or -1
     */
    record Reading(
            LoadReport.LeftOut malformed,
            Notice firstFault,
            List<String> decisions,
            List<Notice> warnings,
            int repeatsColumn,
            NumberHabit numberHabit) {
        /** The first malformed row, if there is one, with all the ways past it. */
        Optional<Notice> fault() {
            return Optional.of(firstFault)
                    .filter(first -> malformed.rows() > 0)
                    .map(first -> new Notice(
                            first.message(),
                            Stream.concat(Stream.of(RowRules.SKIP_BAD_ROWS), first.fixes().stream())
                                    .toList()));
        }
    }

    /** How a source tends to write decimals, which settles a column whose own numbers do not. */
    enum NumberHabit {
        /** With a point, for certain: it stores numbers as numbers. */
        TYPED,
        POINT,
        COMMA
    }

    Table(List<String> columns, List<Block> blocks, Reading reading, Spill spill) {
        this.columns = List.copyOf(columns);
        this.blocks = List.copyOf(blocks);
        this.reading = reading;
        this.spill = spill;
    }

    /** Distinct, and none blank. */
    public List<String> columns() {
        return columns;
    }

    public long rowCount() {
        return blocks.stream().mapToLong(Block::rows).sum();
    }

    /** A column by its name or position. If there is none, the file may have been misread, so those fixes are offered. */
    int find(String typed) {
        try {
            return ColumnNames.find(columns, typed);
        } catch (InputException e) {
            throw new InputException(
                    Stream.concat(Stream.of(e.notice()), reading.warnings().stream())
                            .map(Notice::message)
                            .collect(Collectors.joining(" ")),
                    reading.warnings().stream()
                            .flatMap(warning -> warning.fixes().stream())
                            .toArray(Notice.Fix[]::new));
        }
    }

    /** The same rows, which either table can close. */
    Table withWarning(Notice warning) {
        List<Notice> warnings =
                Stream.concat(reading.warnings().stream(), Stream.of(warning)).toList();
        return new Table(
                columns,
                blocks,
                new Reading(
                        reading.malformed(),
                        reading.firstFault(),
                        reading.decisions(),
                        warnings,
                        reading.repeatsColumn(),
                        reading.numberHabit()),
                spill);
    }

    List<Block> blocks() {
        return blocks;
    }

    Reading reading() {
        return reading;
    }

    @Override
    public void close() {
        spill.close();
    }
}
