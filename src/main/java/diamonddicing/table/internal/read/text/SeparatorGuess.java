package diamonddicing.table.internal.read.text;

import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.layout.RawRow;
import diamonddicing.table.internal.read.layout.RowWidths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks the separator that gives most rows the same number of fields, and leaves the fewest separators inside them. */
final class SeparatorGuess {
    private static final Pattern LEFT_OVER = Pattern.compile("[\t;|]|::|(?<!\\d),|,(?!\\d)");
    private static final Pattern ID = Pattern.compile("[-+]?[\\p{L}_]*+\\d[\\w.+-]*+:?");
    private static final double ID_SHARE = 0.8;
    private static final double CLOSE = 0.05;

    /** Parses the first rows of the file. */
    interface Head {
        List<RawRow> rows(Syntax syntax) throws IOException;
    }

    /** {@code rows} are those of the usual width. */
    private record Trial(Syntax syntax, List<RawRow> rows, double evenShare, double score) {
        /** Whether another separator stands inside the fields with no space after it, and is no decimal comma. */
        boolean leaves(Trial other) {
            Pattern tight = Pattern.compile("(?<=[^\\d\\s])S(?=\\S)|(?<=\\d)S(?=[^\\d\\s])"
                    .replace("S(", Pattern.quote(other.syntax.separator()) + "("));
            return rows.stream().flatMap(row -> row.fields().stream()).anyMatch(tight.asPredicate());
        }

        /** A value seldom holds a tab, so tabs that split as evenly part the columns, unless they only pad other separators. */
        boolean isTabbedAsWellAs(Trial other) {
            return syntax.separator().equals("\t")
                    && evenShare >= other.evenShare
                    && rows.stream()
                            .allMatch(row -> row.filled() > 1
                                    && row.fields().stream()
                                            .noneMatch(field -> field.startsWith(other.syntax.separator())
                                                    || field.endsWith(other.syntax.separator())));
        }
    }

    private SeparatorGuess() {}

    /** {@code fallback} has the quotes and comments to go by, and serves if nothing splits the rows. */
    static Syntax of(String text, Head head, Syntax fallback, boolean lists, Findings findings) throws IOException {
        List<Trial> trials = new ArrayList<>();
        for (Map.Entry<String, String> named : Syntax.SEPARATORS) {
            Syntax syntax = new Syntax(named.getValue(), fallback.quotes(), fallback.comments());
            if (text.contains(syntax.separator()) && !syntax.splitsAtSpaces()) {
                trial(syntax, head.rows(syntax), lists).ifPresent(trials::add);
            }
        }
        boolean mayBeSpaced = (text.contains(" ") || text.contains("\t\t"))
                && trials.stream().allMatch(trial -> trial.syntax().separator().equals("\t"));
        Optional<Syntax> spaces = mayBeSpaced ? spaces(head, fallback, trials.isEmpty(), lists) : Optional.empty();
        if (spaces.isPresent() || trials.isEmpty()) {
            return spaces.orElse(fallback);
        }
        trials.sort(Comparator.comparingDouble(trial -> -trial.score()));
        Trial best = trials.get(0);
        Optional<Trial> tabs = trials.stream()
                .skip(1)
                .filter(trial -> trial.isTabbedAsWellAs(best))
                .findFirst();
        if (tabs.isPresent() && best.score() - tabs.get().score() >= CLOSE) {
            return tabs.get().syntax();
        }
        // Lists inside a field are parted by these, and may all be as long.
        boolean mayPartLists = List.of("|", ";").contains(best.syntax().separator());
        if (trials.size() > 1
                && trials.get(1).evenShare() >= best.evenShare()
                && (best.score() - trials.get(1).score() < CLOSE || (mayPartLists && best.leaves(trials.get(1))))) {
            String other = trials.get(1).syntax().separatorName();
            findings.warn(
                    "The rows split evenly at either " + best.syntax().separatorName() + " or " + other
                            + ". The first was used.",
                    ReadingOption.SEPARATOR.fix("Split at " + other, other));
        }
        return best.syntax();
    }

    /** Spaces also part words, so they count only if no row disagrees, or if what they part are ids. */
    private static Optional<Syntax> spaces(Head head, Syntax like, boolean lastResort, boolean lists)
            throws IOException {
        Syntax runs = new Syntax(Syntax.SPACES, like.quotes(), like.comments());
        List<RawRow> all = head.rows(runs);
        List<RawRow> rows = withContent(all);
        boolean even = RowWidths.splits(rows) && (isEven(rows) || hasRowNames(rows));
        if (!lastResort) {
            // Tabs part the rows too. Only a file that mixes them with spaces between numbers needs runs.
            List<RawRow> tabbed = withContent(head.rows(new Syntax("\t", like.quotes(), like.comments())));
            boolean mixed = even
                    && areIds(rows)
                    && (!isEven(tabbed)
                            || (all.get(0).isComment()
                                    && tabbed.get(0).size() < rows.get(0).size()));
            return Optional.of(runs).filter(unused -> mixed);
        }
        Syntax single = new Syntax(" ", like.quotes(), like.comments());
        List<RawRow> singly = withContent(head.rows(single));
        boolean same = singly.stream()
                .map(row -> row.fields().subList(0, row.reach()))
                .toList()
                .equals(rows.stream().map(RawRow::fields).toList());
        if (even || lists || (RowWidths.splits(rows) && areIds(rows))) {
            return Optional.of(same ? single : runs);
        }
        return Optional.of(single).filter(unused -> RowWidths.splits(singly) && isEven(singly));
    }

    private static boolean isEven(List<RawRow> rows) {
        return rows.stream().allMatch(row -> row.size() == rows.get(0).size());
    }

    /** R prints a name before each row, and no header above those. */
    private static boolean hasRowNames(List<RawRow> rows) {
        return rows.size() > 2
                && rows.get(0).size() > 1
                && rows.stream()
                        .skip(1)
                        .allMatch(row -> row.size() == rows.get(0).size() + 1);
    }

    private static boolean areIds(List<RawRow> rows) {
        return rows.stream()
                        .flatMap(row -> row.fields().stream())
                        .mapToInt(field -> ID.matcher(field).matches() ? 1 : 0)
                        .average()
                        .orElse(0)
                >= ID_SHARE;
    }

    private static List<RawRow> withContent(List<RawRow> rows) {
        return rows.stream().filter(RawRow::hasContent).toList();
    }

    private static Optional<Trial> trial(Syntax syntax, List<RawRow> all, boolean lists) {
        List<RawRow> rows = withContent(all);
        int width = RowWidths.usualWidth(rows);
        List<RawRow> even = rows.stream().filter(row -> row.size() == width).toList();
        long split = rows.stream().filter(row -> row.size() > 1).count();
        if (lists ? split == 0 : !RowWidths.splits(rows)) {
            return Optional.empty();
        }
        double leftOver = even.stream()
                .flatMap(row -> row.fields().stream())
                .mapToInt(field -> LEFT_OVER.matcher(field).find() ? 1 : 0)
                .average()
                .orElse(0);
        double evenShare = (double) even.size() / rows.size();
        double splitShare = (double) split / rows.size();
        return Optional.of(
                new Trial(syntax, even, evenShare, (evenShare + splitShare) / 2 - leftOver / 2 + Math.log(width) / 50));
    }
}
