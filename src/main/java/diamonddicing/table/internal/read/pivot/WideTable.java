package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.YesNo;
import diamonddicing.table.internal.read.layout.BodyReader;
import diamonddicing.table.internal.read.layout.Layout;
import diamonddicing.table.internal.read.layout.RawRow;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.store.TableWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A table with too many columns to store. It can only be a cross-table, so each row is unpivoted as it is read. */
public final class WideTable {
    /** Reads the rows below the header. */
    public interface Body {
        void read(TableWriter table, BodyReader.RowSink rows) throws IOException;
    }

    private WideTable() {}

    public static StoredTable read(
            String name, Layout layout, List<RawRow> firstRows, ImportOptions options, Findings findings, Body body)
            throws IOException {
        List<String> columns = layout.columns();
        String tooWide = name + " has " + Limits.number(columns.size()) + " columns. The limit is "
                + Limits.number(Limits.COLUMNS) + ", except in a cross-table";
        Optional<YesNo> given = ReadingOption.CROSS_TABLE.choiceIn(options.options(), YesNo.class);
        List<RawRow> rows = firstRows.stream()
                .filter(row -> row.hasContent() && row.size() >= columns.size())
                .toList();
        boolean asked =
                given.isPresent() || ReadingOption.LABEL_COLUMNS.in(options).isPresent();
        if (rows.isEmpty()
                || given.equals(Optional.of(YesNo.NO))
                || (!asked && layout.header().isEmpty())) {
            throw new InputException(tooWide + ", whose first row names its columns.");
        }
        for (ReadingOption tidying : List.of(ReadingOption.FILL_DOWN, ReadingOption.SUBTOTALS)) {
            if (tidying.in(options)
                    .filter(choice -> !choice.matches("(?i)no|keep"))
                    .isPresent()) {
                throw new InputException(tooWide + " that is read as it stands, without --" + tidying.flag() + ".");
            }
        }
        CrossTableGuess guess = new CrossTableGuess(columns, new TableSample(columns.size(), rows));
        Grid grid = guess.grid(options);
        if (columns.size() - grid.numbers().size() > Limits.COLUMNS / 2 || (!asked && !guess.hasLabels(grid))) {
            throw new InputException(
                    tooWide + " of labels and numbers.",
                    ReadingOption.LABEL_COLUMNS.fix("The first column holds labels", "1-1"));
        }
        CrossTable cross = guess.crossTable(grid, options, findings);
        try (TableWriter table = new TableWriter(cross.names())) {
            table.addAll(findings);
            String[] trimmed = new String[columns.size()];
            body.read(table, (line, fields) -> {
                Arrays.setAll(trimmed, column -> FieldText.clean(fields.get(column)));
                cross.unpivot(line, trimmed, table);
            });
            guess.doubtOfNotes(grid, options).ifPresent(table::addWarning);
            cross.describe(table);
            return table.build();
        }
    }
}
