package diamonddicing.explore.internal.profile;

import diamonddicing.explore.Words;
import diamonddicing.table.internal.groups.GroupedRows;
import diamonddicing.table.internal.groups.GroupedRows.Group;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.values.FieldKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Boils a column's groups down to the few bars that a chart has room for. */
final class Bars {
    /** Bands, periods and small numbers are shown in order and without gaps, so they get more bars than texts do. */
    private static final int ORDERED_TIMES = 3;

    /** The bands at either end that together hold less than this share of the rows become one bar. */
    private static final double THIN_END = 0.03;

    private Bars() {}

    static List<Bar> of(ColumnProfile column, int most) {
        Level level = column.level();
        List<Group> readable = column.groups().stream().filter(Bars::isReadable).toList();
        long room = (long) ORDERED_TIMES * most;
        boolean ordered = !level.isPlain()
                || readable.stream()
                        .limit(room + 1)
                        .allMatch(group -> FieldKind.of(group.value()).isTyped());
        List<Bar> bars = new ArrayList<>(
                level.band().isPresent()
                        ? bands(level, readable, room)
                        : readable.stream().map(group -> bar(level, group)).toList());
        column.groups().stream().filter(group -> !isReadable(group)).forEach(group -> bars.add(bar(level, group)));
        return ordered && bars.size() <= room + 2 ? bars : largest(column, bars, most);
    }

    private static boolean isReadable(Group group) {
        return !group.value().isEmpty() && !group.value().equals(GroupedRows.UNREADABLE);
    }

    /** By all their rows, so that bars keep their order as the carats move; but the largest kept groups come in too. */
    private static List<Bar> largest(ColumnProfile column, List<Bar> bars, int most) {
        Comparator<Bar> byRows = Comparator.comparingLong(Bar::rows).reversed();
        if (bars.size() - 1 <= most) {
            return bars.stream().sorted(byRows).toList();
        }
        List<Bar> ranked = bars.stream()
                .sorted(Comparator.comparingDouble(bar -> -Math.max(column.keptShare(bar), column.droppedShare(bar))))
                .toList();
        List<Bar> shown =
                new ArrayList<>(ranked.stream().limit(most).sorted(byRows).toList());
        List<Bar> rest = ranked.subList(most, ranked.size());

        // A row of a split column may be in several of the rest, so their sum would mean nothing.
        if (!column.isSplit()) {
            String label = Words.count(rest.size(), "other");
            shown.add(new Bar(
                    label,
                    "one of " + label,
                    rest.stream().mapToLong(Bar::rows).sum(),
                    rest.stream().mapToLong(Bar::keptRows).sum(),
                    Optional.empty(),
                    Optional.empty()));
        }
        return shown;
    }

    private static List<Bar> bands(Level level, List<Group> groups, long room) {
        double thin = THIN_END * groups.stream().mapToLong(Group::rows).sum();
        int low = 0;
        int high = groups.size();
        long below = 0;
        long above = 0;
        while (high - low > 2) {
            long lowRows = below + groups.get(low).rows();
            long highRows = above + groups.get(high - 1).rows();
            if (Math.min(lowRows, highRows) >= thin && high - low + 2 <= room) {
                break;
            } else if (lowRows < highRows) {
                below = lowRows;
                low++;
            } else {
                above = highRows;
                high--;
            }
        }

        List<Bar> bars = new ArrayList<>();
        if (low > 0) {
            bars.add(joined(level, groups.subList(0, low), start(groups.get(low)), true));
        }
        groups.subList(low, high).forEach(group -> bars.add(bar(level, group)));
        if (high < groups.size()) {
            bars.add(joined(level, groups.subList(high, groups.size()), end(groups.get(high - 1)), false));
        }
        return bars;
    }

    private static String start(Group band) {
        return band.value().split(" ", 2)[0];
    }

    private static String end(Group band) {
        return band.value().substring(band.value().lastIndexOf(' ') + 1);
    }

    private static Bar joined(Level level, List<Group> groups, String edge, boolean under) {
        String label = under ? "under " + edge : edge + " or more";
        return new Bar(
                label,
                label,
                groups.stream().mapToLong(Group::rows).sum(),
                groups.stream().mapToLong(Group::keptRows).sum(),
                Optional.of(RowOption.WHERE.of(level.column() + (under ? "<" : ">=") + edge)),
                Optional.empty());
    }

    private static Bar bar(Level level, Group group) {
        String label = Words.value(group.value());
        boolean filters = level.isPlain() || !group.value().equals(GroupedRows.UNREADABLE);
        return new Bar(
                label,
                level.isPlain() ? Words.quoted(group.value()) : label,
                group.rows(),
                group.keptRows(),
                Optional.of(RowOption.KEEP.of(level.text(), group.value())).filter(rule -> filters),
                Optional.of(RowOption.EXCLUDE.of(level.text(), group.value())).filter(rule -> filters));
    }
}
