package diamonddicing.table.internal.options;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import java.util.Optional;
import java.util.OptionalInt;

/** The options that say how a file becomes a table. */
@SuppressWarnings("ImmutableEnumChecker") // A spelling's check holds no state.
public enum ReadingOption implements OptionKind {
    ENCODING(Spelling.text(
            "NAME", "The encoding, such as UTF-8 or windows-1252. Detected by default, as are the next five.")),
    SEPARATOR(Spelling.text(
            "SEP",
            "comma, semicolon, tab, pipe, space, spaces (any run of spaces and tabs), or the characters themselves.")),
    SKIP_LINES(Spelling.count("The number of lines above the table.")),
    HEADER_ROWS(Spelling.count("The number of header rows; 0 if there is no header.")),
    SHEET(Spelling.text("NAME", "The sheet of a workbook, by name or by position from 1.")),
    CROSS_TABLE(Spelling.choice(YesNo.class, "Whether labels run down and across, with numbers between.")),
    QUOTES(Spelling.choice(
            Quotes.class,
            "How a quote is written inside quotes (default: doubled), or none if quotes are ordinary text.")),
    SHORT_ROWS(Spelling.choice(
            ShortRows.class, "A row with too few fields is malformed (default), or is filled with blanks.")),
    COMMENTS(Spelling.text(
            "MARKS", "The characters that start a comment line, such as #, or none. Detected by default.")),
    LAST_LINE(Spelling.count("The line on which the table ends, if something else follows it.")),
    ENTRY(Spelling.text("NAME", "The file in a zip or tar archive, by name or by position from 1.")),
    ARRAY(Spelling.text("NAME", "The array of a JSON file that holds several, by name or by position from 1.")),
    LABEL_COLUMNS(
            Spelling.text(
                    "COLUMNS",
                    "The columns of a cross-table that hold labels or notes, such as 1-6 or id,taxonomy. The others hold its numbers.")),
    LISTS(Spelling.choice(Lists.class, "Each line lists any number of items: a basket, or an id and then its items.")),
    FILL_DOWN(new Spelling(
            "yes|no|COLUMNS per KEY",
            "Whether a blank label repeats the one above, as in a pivot table. With per, a blank in those columns repeats the value above while the key stays the same.",
            false,
            option -> {
                if (!option.value().strip().matches("(?is)yes|no|(.+\\s)?per\\s.+")) {
                    throw new InputException(
                            "“" + option.value()
                                    + "” is not a choice for fill-down. Use yes, no, or columns and their key, as in: status,city per order.");
                }
            })),
    SUBTOTALS(Spelling.choice(KeepOrSkip.class, "Rows that add up other rows are kept (default), or skipped.")),
    ZEROS(Spelling.choice(KeepOrSkip.class, "A 0 in a cross-table is a cell (default), or means that there is none.")),
    FLAGS(Spelling.choice(
            KeepOrSkip.class, "Keep or skip the letters that statistical offices put after numbers, as in 12.3 p.")),
    TABLE(Spelling.text("NAME", "The table or view of --jdbc or of a DuckDB file."));

    /** Whether each line lists any number of items, and what they belong to. */
    public enum Lists {
        NO,
        /** The line itself. */
        BASKETS,
        /** The line's first field. */
        ID_FIRST
    }

    /** What becomes of something that a file holds beside its data. */
    public enum KeepOrSkip {
        KEEP,
        SKIP
    }

    private final Spelling spelling;

    ReadingOption(Spelling spelling) {
        this.spelling = spelling;
    }

    public static Optional<ReadingOption> named(String flag) {
        return OptionKind.find(values(), flag);
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    /** Whether another value gives other columns, so that the dimensions have to be chosen anew. */
    public boolean changesColumns() {
        return switch (this) {
            case SEPARATOR,
                    SKIP_LINES,
                    HEADER_ROWS,
                    SHEET,
                    CROSS_TABLE,
                    COMMENTS,
                    LAST_LINE,
                    ENTRY,
                    ARRAY,
                    LABEL_COLUMNS,
                    LISTS -> true;
            default -> false;
        };
    }

    public Optional<String> in(ImportOptions options) {
        return options.get(flag());
    }

    public OptionalInt countIn(ImportOptions options) {
        in(options).map(this::of).ifPresent(this::check);
        return in(options).stream()
                .map(String::strip)
                .mapToInt(Integer::parseInt)
                .findFirst();
    }

    public <E extends Enum<E>> E choiceIn(ImportOptions options, E otherwise) {
        return choiceIn(options.options(), otherwise.getDeclaringClass()).orElse(otherwise);
    }
}
