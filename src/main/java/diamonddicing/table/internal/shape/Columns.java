package diamonddicing.table.internal.shape;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that a question may name: the table's own, renamed, and then those of its lookups. */
final class Columns {
    /** What a network's one dimension is called. */
    static final String NODE = "node";

    private final List<Column> all = new ArrayList<>();
    /** The names that they had before any renaming, by which they still answer. */
    private final List<String> formerNames = new ArrayList<>();

    private final List<Attached> lookups = new ArrayList<>();
    private final List<Notice> doubts;

    /** A lookup, and the column that holds its keys. */
    record Attached(Column key, LookupTable table) {}

    /** A column may be missing because the file was misread, so {@code doubts} about the reading come with that error. */
    Columns(List<String> source, RowRules rules, List<Notice> doubts, Progress progress) {
        this.doubts = doubts;
        for (int column = 0; column < source.size(); column++) {
            add(new Column(source.get(column), column, null));
        }
        List<String> renames = new ArrayList<>(RowOption.RENAME.valuesIn(rules.options()));
        renames.removeIf(this::rename);
        // A lookup may hang on a column of another, whose name is then the shorter.
        for (Lookup lookup : Lookup.allOf(rules).stream()
                .sorted(Comparator.comparingInt(each -> each.column().length()))
                .toList()) {
            attach(lookup, rules, progress);
            renames.removeIf(this::rename);
        }
        renames.forEach(rule -> find(Names.split(names(), rule).column()));
        Set<String> seen = new HashSet<>();
        names().stream().filter(name -> !seen.add(name)).findFirst().ifPresent(name -> {
            throw new InputException("Two columns are called “" + name + "”. Rename one of them.");
        });
    }

    private void add(Column column) {
        all.add(column);
        formerNames.add(column.name());
    }

    private boolean rename(String rule) {
        Names.Assignment renaming = Names.split(known(), rule);
        OptionalInt found = ColumnNames.lookUp(formerNames, renaming.column());
        found = found.isPresent() ? found : ColumnNames.lookUp(names(), renaming.column());
        found.ifPresent(at -> all.set(
                at,
                new Column(
                        FieldText.clean(renaming.value()),
                        all.get(at).source(),
                        all.get(at).lookUp())));
        return found.isPresent();
    }

    private void attach(Lookup lookup, RowRules rules, Progress progress) {
        Column key = find(lookup.column());
        String formerName = formerNames.get(all.indexOf(key));
        LookupTable table = LookupTable.read(lookup.file(), List.of(key.name(), formerName), rules, progress);
        lookups.add(new Attached(key, table));
        String prefix = key.name().replaceFirst(":(token|float)(_seq)?$", "");
        table.offered().forEach(column -> {
            all.add(new Column(
                    prefix + "." + table.columnName(column),
                    key.source(),
                    text -> table.field(key.text(text), column)));
            formerNames.add(lookup.column().strip() + "." + table.columnName(column));
        });
    }

    List<Column> all() {
        return all;
    }

    List<Attached> lookups() {
        return lookups;
    }

    List<String> names() {
        return all.stream().map(Column::name).toList();
    }

    /** Every name that a column answers to, for finding where a name ends in a rule. */
    List<String> known() {
        return Stream.concat(names().stream(), formerNames.stream()).distinct().toList();
    }

    void describeRenaming(Findings findings) {
        all.stream()
                .filter(column -> column.lookUp() == null && !column.name().equals(formerNames.get(column.source())))
                .forEach(column -> findings.decide(
                        "“" + formerNames.get(column.source()) + "” is called “" + column.name() + "”."));
    }

    Optional<Column> lookUp(String typed) {
        return Stream.of(names(), formerNames)
                .flatMapToInt(names -> ColumnNames.lookUp(names, typed).stream())
                .mapToObj(all::get)
                .findFirst();
    }

    Column find(String typed) {
        return lookUp(typed).orElseThrow(() -> unknown("", typed));
    }

    /** A level with its column spelled as the table spells it. {@code place} starts the message if there is none. */
    Level level(String place, String typed) {
        Level level = Level.parse(known(), typed);
        int colon = typed.lastIndexOf(':');
        if (lookUp(level.column()).isEmpty()
                && colon > 0
                && lookUp(typed.substring(0, colon)).isPresent()) {
            throw new InputException(
                    place + "“" + typed.substring(colon + 1)
                            + "” is not a roll-up of dates. Use day, month, quarter, year or weekday, or for bands of numbers a width above 0.");
        }
        return level.withColumn(lookUp(level.column())
                .orElseThrow(() -> unknown(place, level.column()))
                .name());
    }

    /** A column with that whole name wins. {@code place} starts the message if it names no column. */
    Formula formula(String place, String text) {
        Formula formula;
        try {
            formula = lookUp(text).isPresent() ? new Formula.Term(text) : Formula.parse(known(), text);
        } catch (InputException slip) {
            throw place.isEmpty() ? slip : new InputException(place + slip.getMessage(), slip);
        }
        for (String name : formula.columns()) {
            if (lookUp(name).isEmpty()) {
                throw unknown(place, name);
            }
        }
        return formula;
    }

    /** Whether it names a network's nodes, and no column. */
    boolean isNode(String typed) {
        return typed.strip().equalsIgnoreCase(NODE) && lookUp(typed).isEmpty();
    }

    private InputException unknown(String place, String typed) {
        return new InputException(
                Stream.concat(
                                Stream.of(place + Names.unknown(names(), typed)),
                                doubts.stream().map(Notice::message))
                        .collect(Collectors.joining(" ")),
                doubts.stream().flatMap(doubt -> doubt.fixes().stream()).toArray(Notice.Fix[]::new));
    }
}
