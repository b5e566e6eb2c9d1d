package diamonddicing.table.internal.options;

import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The rules that say which rows count, and how they are shaped and read. Shaping applies in this order. */
@SuppressWarnings("ImmutableEnumChecker") // A spelling's check holds no state.
public enum RowOption implements OptionKind {
    RENAME(Spelling.each(
            "COLUMN=NAME",
            "Give a column another name.",
            ".+=.*\\S.*",
            "A renaming is a column and its new name, such as 1=user")),
    LOOKUP(Spelling.each(
            "COLUMN=FILE",
            "Attach another table by key. Its columns become COLUMN.name.",
            ".+=.+",
            "A lookup is a column and a file, such as movieId=movies.csv")),
    READ_LOOKUP(Spelling.each(
            "COLUMN=OPTION=VALUE",
            "Read the file of a column's lookup with an option of its own, such as separator, sheet or bad-rows.",
            ".+=.+",
            "An option for a lookup is a column, an option and its value, such as movieId=sheet=Films")),
    MERGE(Spelling.each(
            "COLUMN=FROM=>TO",
            "Count one value as another.",
            ".+=.*=>.*",
            "A merge is a column and two values, such as country=CzechRepublic=>Czech Republic")),
    WHERE(Spelling.each(
            "CONDITION",
            "Keep the rows that hold: a column, one of = != < <= > >= ~ (contains), and a value. Several = on one column mean any of them.",
            ".+[=<>~].*",
            "A condition is a column, one of = != < <= > >= ~, and a value, such as rating>=4")),
    SPLIT(Spelling.each(
            "COLUMN=SEP",
            "Count a field that lists several values once for each.",
            ".+=.+",
            "A split is a column and its separator, such as genres=|")),
    KEEP(Spelling.each(
            "COLUMN=VALUE",
            "Keep only the rows with one of these very values.",
            ".*=.*",
            "A value to keep is a column and a value, such as city=Paris")),
    EXCLUDE(Spelling.each(
            "COLUMN=VALUE",
            "Leave out the rows with this value.",
            ".*=.*",
            "An exclusion is a column and a value, such as city=Total")),
    NETWORK(Spelling.toggle("The two dimensions hold one set of nodes, and a row is an undirected link.")),
    DIRECTED(Spelling.toggle("As --network, but a link and its reverse are two cells. The carats are OUT,IN.")),
    BOTH_WAYS(Spelling.choice(
            BothWays.class,
            "How often a link of a --network counts if it is listed both ways with one weight. Twice by default.")),
    REQUIRE(new Spelling(
            "\"TOTAL>=N per DIM\"",
            "Also require this of every retained value. TOTAL is cells, rows, sum(M), max(M) or distinct(COLUMN), and N may be a share such as 10%. May be repeated.",
            true,
            option -> {})),
    LARGEST_PIECE(Spelling.toggle("Keep only the largest connected piece of the diamond.")),
    LABEL(Spelling.each(
            "DIM=COLUMN",
            "Show names for a dimension's values, from another column or a lookup.",
            ".+=.+",
            "A label is a dimension and the column of its names, such as movieId=movieId.title")),
    IGNORE_CASE(Spelling.toggle("Merge values that differ only in letter case.")),
    MERGE_LOOKALIKES(Spelling.toggle("Merge values that differ only in width, inner spaces or a final period.")),
    DECIMAL_MARK(Spelling.choice(
            DecimalMark.class, "Of the measure, and of numbers in conditions and bands. Detected by default.")),
    PERCENT(Spelling.choice(Percent.class, "Whether 10% in a measure counts as 0.1, or as 10 (default).")),
    DATE_ORDER(Spelling.choice(DateOrder.class, "How to read 01/02/2024, where no other date tells.")),
    BLANKS(Spelling.choice(
            RowRules.Blanks.class, "Leave out rows with a blank dimension (default), or keep the blank as a value.")),
    NEGATIVES(
            Spelling.choice(
                    RowRules.Negatives.class,
                    "At a negative number in a sum: stop (default), leave its row out, or roll up first and leave out the cells still below zero.")),
    BAD_ROWS(Spelling.choice(
            RowRules.BadRows.class,
            "At a malformed row or an unreadable number: stop (default), or leave the row out."));

    public static final Notice.Fix SKIP_BAD_ROWS = BAD_ROWS.fix("Leave such rows out", "skip");

    private static final Map<String, RowOption> BY_FLAG =
            Arrays.stream(values()).collect(Collectors.toMap(RowOption::flag, kind -> kind));

    private final Spelling spelling;
    private final String flag = Option.spell(this);

    RowOption(Spelling spelling) {
        this.spelling = spelling;
    }

    public static Optional<RowOption> named(String flag) {
        return Optional.ofNullable(BY_FLAG.get(flag));
    }

    public static RowOption kindOf(Option option) {
        return named(option.name()).orElseThrow(() -> OptionKind.unknown(option, values()));
    }

    @Override
    public String flag() {
        return flag;
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    public boolean isIn(RowRules rules) {
        return rules.options().stream().anyMatch(this::is);
    }

    /** The rule about one column, such as {@code movieId=movies.csv}. */
    public Option of(String column, String value) {
        return of((column.contains("=") ? '"' + column.replace("\"", "\"\"") + '"' : column) + "=" + value);
    }
}
