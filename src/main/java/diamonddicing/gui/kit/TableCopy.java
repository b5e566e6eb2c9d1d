package diamonddicing.gui.kit;

import diamonddicing.explore.Words;
import diamonddicing.export.Formulas;
import diamonddicing.gui.model.Explorer;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a table on the clipboard, as the tab-separated text that spreadsheets paste. */
public final class TableCopy {
    /** About what a spreadsheet holds. */
    private static final int MAX_ROWS = 1_000_000;

    private TableCopy() {}

    /** The columns' functions are called in the background, so they must read only what never changes. */
    public static void copy(Explorer explorer, List<RowTable.Column> columns, int rows) {
        int copied = Math.min(rows, MAX_ROWS);
        explorer.jobs().run("Copying", progress -> text(columns, copied, progress), text -> {
            Ui.copyToClipboard(text);
            explorer.messages().confirm("Copied " + (copied < rows ? "the first " : "") + Words.count(copied, "row"));
        });
    }

    private static String text(List<RowTable.Column> columns, int rows, Progress progress) {
        StringBuilder text = new StringBuilder();
        text.append(columns.stream()
                .map(column -> asText(column.title().replace('\n', ' ')))
                .collect(Collectors.joining("\t", "", "\n")));
        for (int row = 0; row < rows; row++) {
            progress.checkCancelled();
            for (RowTable.Column column : columns) {
                String field = column.text().apply(row);
                text.append(column.numeric() ? field.replace(",", "") : asText(field))
                        .append('\t');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.toString();
    }

    private static String asText(String field) {
        String safe = Formulas.defused(field);
        return safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
