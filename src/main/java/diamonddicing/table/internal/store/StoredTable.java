package diamonddicing.table.internal.store;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Spill;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's blocks, and how its reading went. Closing it frees its scratch file. */
public final class StoredTable implements AutoCloseable {
    private final List<String> columns;
    private final List<Block> blocks;
    private final Reading reading;
    private final Spill spill;

    /** The first of the blocks that only mirror the others, if any do. */
    private final int mirrorsFrom;

    private final @Nullable Links links;

    /**
     * How the reading went.
     *
     * @param malformed the rows that could not be split into the table's columns, and are not in it
     * @param firstFault what was wrong with the first of those
     * @param repeatsColumn a column that says how many rows each row stands for, or -1
     */
    public record Reading(
            LoadReport.LeftOut malformed,
            Notice firstFault,
            List<String> decisions,
            List<Notice> warnings,
            int repeatsColumn,
            NumberHabit numberHabit) {
        /** The first malformed row, if there is one, with all the ways past it. */
        public Optional<Notice> fault() {
            return Optional.of(firstFault)
                    .filter(first -> malformed.rows() > 0)
                    .map(first -> offersSkipping(first)
                            ? first
                            : new Notice(
                                    first.message(),
                                    Stream.concat(Stream.of(RowOption.SKIP_BAD_ROWS), first.fixes().stream())
                                            .toList()));
        }

        private static boolean offersSkipping(Notice fault) {
            return fault.fixes().stream().flatMap(fix -> fix.options().stream()).anyMatch(RowOption.BAD_ROWS::is);
        }
    }

    StoredTable(List<String> columns, List<Block> blocks, Reading reading, Spill spill, int mirrorsFrom) {
        this(columns, blocks, reading, spill, mirrorsFrom, null);
    }

    private StoredTable(
            List<String> columns,
            List<Block> blocks,
            Reading reading,
            Spill spill,
            int mirrorsFrom,
            @Nullable Links links) {
        this.links = links;
        this.mirrorsFrom = mirrorsFrom;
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
    public int find(String typed) {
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
    public StoredTable withWarning(Notice warning) {
        List<Notice> warnings =
                Stream.concat(reading.warnings().stream(), Stream.of(warning)).toList();
        return new StoredTable(
                columns,
                blocks,
                new Reading(
                        reading.malformed(),
                        reading.firstFault(),
                        reading.decisions(),
                        warnings,
                        reading.repeatsColumn(),
                        reading.numberHabit()),
                spill,
                mirrorsFrom,
                links);
    }

    /** The same rows, which either table can close. */
    public StoredTable withLinks(Links said) {
        return new StoredTable(columns, blocks, reading, spill, mirrorsFrom, said);
    }

    /** Empty unless the file itself says what its rows link. */
    public Optional<Links> links() {
        return Optional.ofNullable(links);
    }

    /** The rows that the source itself lists, without the mirror images added to them. Either table can close both. */
    public StoredTable withoutMirrors() {
        return mirrorsFrom >= blocks.size()
                ? this
                : new StoredTable(columns, blocks.subList(0, mirrorsFrom), reading, spill, mirrorsFrom, links);
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** A place for what is made from the table, and is freed with it. */
    public Spill spill() {
        return spill;
    }

    public Reading reading() {
        return reading;
    }

    @Override
    public void close() {
        spill.close();
    }
}
