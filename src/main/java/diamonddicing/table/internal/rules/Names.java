package diamonddicing.table.internal.rules;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column that a user means: by its name, its position, or the name that it had before a renaming. */
public final class Names {
    /** What a network's one dimension is called. */
    public static final String NODE = "node";

    private final List<String> shown;
    private final List<String> former;
    private final List<String> known;
    private final boolean listsColumns;
    /** Thousands of rules may name one column. */
    private final Map<String, OptionalInt> found = new ConcurrentHashMap<>();

    private Names(List<String> shown, List<String> former, boolean listsColumns) {
        this.shown = List.copyOf(shown);
        this.former = List.copyOf(former);
        this.listsColumns = listsColumns;
        known = Stream.concat(shown.stream(), former.stream()).distinct().toList();
    }

    public static Names of(List<String> columns) {
        return of(columns, columns);
    }

    /** {@code former} has each column's name before any renaming. */
    public static Names of(List<String> shown, List<String> former) {
        return new Names(shown, former, true);
    }

    /** For columns that these rules have already renamed and looked up. It reads no file. */
    public static Names after(RowRules rules, List<String> shown) {
        List<String> former = new ArrayList<>(shown);
        for (String text : RowOption.RENAME.valuesIn(rules.options())) {
            Assignment.readings(text).stream()
                    .filter(reading -> shown.contains(FieldText.clean(reading.value())))
                    .findFirst()
                    .ifPresent(reading -> former.set(
                            shown.indexOf(FieldText.clean(reading.value())),
                            reading.column().strip()));
        }
        Names renamed = of(shown, former);
        for (Lookup lookup : Lookup.allOf(rules)) {
            String prefix = Lookup.prefixOf(renamed.spell(lookup.column()));
            IntStream.range(0, shown.size())
                    .filter(at ->
                            shown.get(at).startsWith(prefix) && former.get(at).equals(shown.get(at)))
                    .forEach(at -> former.set(
                            at, lookup.column().strip() + "." + shown.get(at).substring(prefix.length())));
        }
        return of(shown, former);
    }

    /** The same, for where the columns are in sight already, so that messages need not list them. */
    public Names withoutListing() {
        return new Names(shown, former, false);
    }

    public List<String> shown() {
        return shown;
    }

    /** Every name that a column answers to. */
    List<String> known() {
        return known;
    }

    public OptionalInt indexOf(String typed) {
        return found.computeIfAbsent(
                typed,
                unused -> Stream.of(shown, former)
                        .flatMapToInt(names -> ColumnNames.lookUp(names, typed).stream())
                        .findFirst());
    }

    /** A former name wins here, so that two columns can swap their names. */
    public OptionalInt indexBeforeRenaming(String typed) {
        OptionalInt before = ColumnNames.lookUp(former, typed);
        return before.isPresent() ? before : indexOf(typed);
    }

    public boolean has(String typed) {
        return indexOf(typed).isPresent();
    }

    /** Whether it names a network's nodes, and no column. */
    public boolean isNode(String typed) {
        return typed.strip().equalsIgnoreCase(NODE) && !has(typed);
    }

    /** As the table spells it. An unknown name stays as typed. */
    public String spell(String typed) {
        OptionalInt column = indexOf(typed);
        return column.isPresent() ? shown.get(column.getAsInt()) : typed;
    }

    /** The name that a column had before any renaming. */
    public String former(String column) {
        return shown.contains(column) ? former.get(shown.indexOf(column)) : column;
    }

    /** A column or a roll-up of one, as the table spells it. An unknown name stays as typed. */
    public Level level(String typed) {
        Level level = has(typed) ? Level.of(typed) : Level.parse(List.of(), typed);
        return level.withColumn(spell(level.column()));
    }

    boolean hasLevel(String typed) {
        return has(level(typed).column());
    }

    /** Splits {@code column=value} after the longest name that is a column's, or else at the first equals sign. */
    public Assignment split(String text) {
        return split(text, reading -> hasLevel(reading.column()));
    }

    Assignment split(String text, Predicate<Assignment> fits) {
        List<Assignment> readings = Assignment.readings(text);
        if (readings.isEmpty()) {
            throw new InputException("Expected a column, an equals sign and a value, not “" + text + "”.");
        }
        return readings.size() == 1
                ? readings.get(0)
                : readings.stream()
                        .filter(fits)
                        .reduce((shorter, longer) -> longer)
                        .orElse(readings.get(0));
    }

    /** Says that there is no such column, and which one is nearest. */
    public String unknown(String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        Optional<String> nearest = shown.stream()
                .min(Comparator.comparingInt(name -> distance(wanted, name.toLowerCase(Locale.ROOT))))
                .filter(name -> !wanted.matches("\\d+"));
        return "There is no column “" + typed.strip() + "”."
                + (listsColumns ? " The columns are: " + ColumnNames.list(shown) + "." : "")
                + nearest.map(name -> " The nearest is “" + name + "”.").orElse("");
    }

    /** Levenshtein's distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
