package diamonddicing.table;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A row as it stands in a file, before anything is known of the table's columns.
 *
 * @param line the line on which it starts, from 1
 * @param nextLine the line after its last
 * @param badQuote whether a quote in it is never closed; its one field is then the text of its first line
 */
record RawRow(long line, long nextLine, List<String> fields, boolean badQuote) {
    /** Blank past the row's end. */
    String field(int column) {
        return column < fields.size() ? DimensionCoder.clean(fields.get(column)) : "";
    }

    int size() {
        return fields.size();
    }

    /** The number of fields up to the last one that is not blank. */
    int reach() {
        int reach = fields.size();
        while (reach > 0 && fields.get(reach - 1).isBlank()) {
            reach--;
        }
        return reach;
    }

    int filled() {
        return (int) fields.stream().filter(field -> !field.isBlank()).count();
    }

    boolean isBlank() {
        return reach() == 0;
    }

    String text() {
        return TableBuilder.shorten(
                fields.stream().limit(reach()).dropWhile(String::isBlank).collect(Collectors.joining(", ")));
    }
}
