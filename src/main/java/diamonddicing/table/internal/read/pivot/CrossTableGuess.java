package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.YesNo;
import diamonddicing.table.internal.read.layout.HeaderNames;
import diamonddicing.table.internal.read.layout.TableRewrite;
import diamonddicing.table.internal.read.layout.Zeros;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.DateText;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.MonthNames;
import diamonddicing.table.internal.values.TotalLabels;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether a table has labels down and across with numbers between, and which of its columns are labels. */
final class CrossTableGuess {
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(fy ?|x)?(1[89]|20)\\d\\d([-/ ]?(q[1-4]|m?\\d\\d)| \\[yr\\d{4}])?|q[1-4]([-/ ](\\d\\d){1,2})?");
    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final Pattern MONTH = Pattern.compile("(\\p{L}+)\\.?([- ](\\d\\d){1,2})?");
    private static final Pattern PIVOT_CORNER = Pattern.compile("(?i)row labels|zeilenbeschriftungen");
    private static final Pattern CORNER = Pattern.compile(PIVOT_CORNER + "|.+\\\\.+|.+ / .+");

    private final List<String> names;
    private final TableSample sample;
    private final int corner;

    private final int firstPeriod;
    private final CountMatrix counts;

    CrossTableGuess(List<String> names, TableSample sample) {
        this.names = names;
        this.sample = sample;
        corner = sample.corner();
        firstPeriod = HeaderNames.isEurostatCorner(names.get(0)) ? 1 : firstPeriod();
        counts = new CountMatrix(names, sample);
    }

    /** The table itself, or else its unpivoted form, in which case the table is closed. */
    static StoredTable apply(
            StoredTable table, TableSample sample, ImportOptions options, Findings findings, Progress progress) {
        Optional<YesNo> given = ReadingOption.CROSS_TABLE.choiceIn(options.options(), YesNo.class);
        boolean asked =
                given.isPresent() || ReadingOption.LABEL_COLUMNS.in(options).isPresent();
        boolean eurostat = HeaderNames.isEurostatCorner(table.columns().get(0));
        if (given.equals(Optional.of(YesNo.NO))
                || (!asked && !eurostat && table.columns().size() < 3)) {
            return table;
        }
        CrossTableGuess guess = new CrossTableGuess(table.columns(), sample);
        Grid grid = guess.grid(options);
        if (!asked && guess.firstPeriod == 0 && !guess.isMarkedAsOne(grid)) {
            return guess.offer(grid).map(table::withWarning).orElse(table);
        }
        CrossTable cross = guess.crossTable(grid, options, findings);
        return TableRewrite.of(table, cross.names(), rows -> {
            TableRewrite.forEachRow(table, "Unpivoting", progress, (line, row) -> cross.unpivot(line, row, rows));
            guess.doubtOfNotes(grid, options).ifPresent(rows::addWarning);
            cross.describe(rows);
        });
    }

    Grid grid(ImportOptions options) {
        return ReadingOption.LABEL_COLUMNS
                .in(options)
                .map(typed -> Grid.typed(typed, names, corner))
                .orElseGet(() -> firstPeriod > 0
                        ? Grid.of(Math.min(corner, firstPeriod - 1), firstPeriod, names.size(), names.size())
                        : sample.grid());
    }

    CrossTable crossTable(Grid grid, ImportOptions options, Findings findings) {
        if (grid.numbers().isEmpty()) {
            throw new InputException(
                    "This is not a cross-table: no columns of numbers follow the labels.",
                    ReadingOption.CROSS_TABLE.fix("Read it as a plain table", "no"));
        }
        findings.settle(ReadingOption.CROSS_TABLE, "yes");
        findings.offer(ReadingOption.LABEL_COLUMNS, names);
        findings.settle(ReadingOption.LABEL_COLUMNS, grid.spelled(names));
        String first = names.get(grid.numbers().get(0));
        boolean years = FieldKind.isYear(first) && (firstPeriod > 0 || !isNumbered(grid) || headsPeriods(grid));
        return new CrossTable(
                names, grid, years ? "year" : firstPeriod > 0 ? "period" : "column", new Zeros(options, findings));
    }

    /** Asks about the columns of numbers that seem to describe their row. */
    Optional<Notice> doubtOfNotes(Grid grid, ImportOptions options) {
        Grid narrower =
                firstPeriod > 0 || ReadingOption.LABEL_COLUMNS.in(options).isPresent()
                        ? grid
                        : counts.withoutNotes(grid);
        if (narrower.equals(grid)) {
            return Optional.empty();
        }
        Set<Integer> kept = Set.copyOf(narrower.numbers());
        List<String> notes = grid.numbers().stream()
                .filter(column -> !kept.contains(column))
                .map(names::get)
                .toList();
        boolean one = notes.size() == 1;
        return Optional.of(new Notice(
                (one ? "Does “" : "Do “") + String.join("”, “", notes) + "” describe each row? "
                        + (one ? "It is" : "They are")
                        + " unlike “" + names.get(narrower.numbers().get(0))
                        + "” and the other columns of numbers, but "
                        + (one ? "was" : "were") + " counted among them.",
                ReadingOption.LABEL_COLUMNS.fix(one ? "It is a label" : "They are labels", narrower.spelled(names)),
                ReadingOption.LABEL_COLUMNS.fix(one ? "Count it" : "Count them", grid.spelled(names))));
    }

    private Optional<Notice> offer(Grid grid) {
        if (grid.numbers().size() < 3) {
            return Optional.empty();
        }
        Grid likely = counts.withoutNotes(grid);
        boolean unnamedLabels = grid.notes().isEmpty()
                && grid.labels().stream().allMatch(column -> HeaderNames.isMadeUp(names, column))
                && grid.numbers().stream().noneMatch(column -> HeaderNames.isMadeUp(names, column));
        boolean couldBeOne = hasTheShape(grid)
                || (unnamedLabels
                        && (grid.labels().size() > 1
                                || (isNumbered(grid) && !names.get(corner + 1).equals("0"))))
                || (!grid.notes().isEmpty() && headsPeriods(grid))
                || counts.isLikely(likely);
        if (!couldBeOne) {
            return Optional.empty();
        }
        String label = "Read it as a cross-table";
        return Optional.of(new Notice(
                "This may be a cross-table, with “" + names.get(likely.numbers().get(0)) + "” and the columns "
                        + (likely.notes().isEmpty()
                                ? "after it"
                                : "up to “"
                                        + names.get(likely.numbers()
                                                .get(likely.numbers().size() - 1)) + "”")
                        + " as the values of one dimension.",
                likely.equals(grid)
                        ? ReadingOption.CROSS_TABLE.fix(label, "yes")
                        : ReadingOption.LABEL_COLUMNS.fix(label, likely.spelled(names)),
                ReadingOption.CROSS_TABLE.fix("It is a plain table", "no")));
    }

    /** Whether some column before the numbers can name the rows. */
    boolean hasLabels(Grid grid) {
        return !grid.numbers().isEmpty()
                && (grid.labels().stream().anyMatch(sample::isText)
                        || sample.isDistinct(corner)
                        || HeaderNames.isMadeUp(names, corner));
    }

    /** Whether ids head the columns. */
    private boolean isNumbered(Grid grid) {
        return grid.numbers().stream()
                .map(names::get)
                .allMatch(name -> WHOLE.matcher(name).matches() || TotalLabels.isMargin(name));
    }

    private boolean headsPeriods(Grid grid) {
        return grid.numbers().stream().map(names::get).allMatch(name -> isPeriod(name) || TotalLabels.isMargin(name));
    }

    /** Where a run of columns named for years, months or dates starts, if it goes on to the end. Otherwise 0. */
    private int firstPeriod() {
        int first = names.size();
        while (first > corner + 1
                && (isPeriod(names.get(first - 1)) || TotalLabels.isMargin(names.get(first - 1)))
                && !sample.isText(first - 1)) {
            first--;
        }
        long periods = names.subList(first, names.size()).stream()
                .filter(CrossTableGuess::isPeriod)
                .count();
        // Ids that run past 1800 are no years.
        boolean ids =
                first > corner + 1 && WHOLE.matcher(names.get(first - 1)).matches() && !isPeriod(names.get(first - 1));
        return periods >= (first == corner + 1 ? 2 : 3) && !ids ? first : 0;
    }

    private static boolean isPeriod(String name) {
        Matcher month = MONTH.matcher(name);
        return PERIOD.matcher(name).matches()
                || DateText.parse(name).isPresent()
                || (month.matches() && MonthNames.number(month.group(1)) > 0);
    }

    /** One column of labels, each on one row, and numbers under named columns. */
    private boolean hasTheShape(Grid grid) {
        List<String> down =
                sample.column(corner).stream().filter(label -> !label.isEmpty()).toList();
        return grid.labels().size() == 1
                && grid.notes().isEmpty()
                && grid.numbers().size() > 1
                && !HeaderNames.isMadeUp(names, corner + 1)
                && (isSquare()
                        || sample.isText(corner)
                        || down.stream().allMatch(label -> FieldKind.isYear(label) || TotalLabels.isMargin(label))
                        || (isNumbered(grid) && !HeaderNames.isMadeUp(names, corner))
                        || names.get(corner).contains("\\"))
                && down.size() > 1
                && (sample.isDistinct(corner)
                        || PIVOT_CORNER.matcher(names.get(corner)).matches());
    }

    /** Whether the same labels run down and across, as in an adjacency matrix. */
    private boolean isSquare() {
        List<String> down = sample.column(corner);
        List<String> across = names.subList(corner + 1, names.size());
        return across.size() >= down.size() && across.subList(0, down.size()).equals(down);
    }

    private boolean isMarkedAsOne(Grid grid) {
        boolean totalsBothWays = TotalLabels.isMargin(names.get(names.size() - 1))
                && sample.column(corner).stream().anyMatch(TotalLabels::isMargin);
        return hasTheShape(grid)
                && (HeaderNames.isMadeUp(names, corner)
                        || CORNER.matcher(names.get(corner)).matches()
                        || totalsBothWays
                        || isSquare());
    }
}
