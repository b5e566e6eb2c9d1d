package diamonddicing.export.internal;

import diamonddicing.explore.Source;
import diamonddicing.export.Contents;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;

/**
 * What an export holds, and how it is written.
 *
 * @param renumbered whether each dimension's values are replaced by numbers from 0
 * @param widened whether rows get the lookups' columns and the formulas after their own
 */
public record Choices(Contents contents, Style style, boolean renumbered, boolean widened) {
    public Choices(Contents contents, Style style) {
        this(contents, style, false, false);
    }

    /** Refuses choices that do not go together, or with the source. It is quick, so it can go before a long load. */
    public void check(Source source, FileFormat format) {
        if (!format.isTable() && (contents != Contents.RETAINED || style == Style.SOURCE || renumbered || widened)) {
            throw new InputException("A graph or a report holds the diamond itself. To choose what is exported and"
                    + " how, write a .csv, .tsv or .xlsx file.");
        }
        if (renumbered && contents != Contents.RETAINED) {
            throw new InputException("Only the retained rows can be renumbered.");
        }
        if (widened && !contents.isRows()) {
            throw new InputException("Columns can be added only to rows. To name the values, give them a label.");
        }
        if (style == Style.SOURCE) {
            if (!contents.isRows()) {
                throw new InputException(
                        "Only rows can be written like the source. Export the values verbatim instead.");
            }
            if (format == FileFormat.WORKBOOK) {
                throw new InputException("A workbook cannot be written like a text file. Choose another name.");
            }
            TextFormat.like(source, Progress.NONE);
        }
    }
}
