package diamonddicing.table.internal.shape;

import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.rules.LookupReading;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Rename;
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
    private final List<Column> all = new ArrayList<>();
    /** The names that they had before any renaming, by which they still answer. */
    private final List<String> formerNames = new ArrayList<>();

    private final List<Attached> lookups = new ArrayList<>();
    private final List<Notice> doubts;
    private Names names;

    /** A lookup, and the column that holds its keys. */
    record Attached(Column key, LookupTable table) {}

    /** A column may be missing because the file was misread, so {@code doubts} about the reading come with that error. */
    Columns(List<String> source, RowRules rules, List<Notice> doubts, Progress progress) {
        this.doubts = doubts;
        for (int column = 0; column < source.size(); column++) {
            all.add(new Column(source.get(column), column, null));
        }
        formerNames.addAll(source);
        names = Names.of(source);
        List<String> renames = new ArrayList<>(RowOption.RENAME.valuesIn(rules.options()));
        renames.removeIf(this::rename);
        // A lookup may hang on a column of another, whose name is then the shorter.
        for (Lookup lookup : Lookup.allOf(rules).stream()
                .sorted(Comparator.comparingInt(each -> each.column().length()))
                .toList()) {
            attach(lookup, rules, progress);
            renames.removeIf(this::rename);
        }
        renames.forEach(rule -> find(Rename.parse(names, rule).from()));
        Set<String> seen = new HashSet<>();
        names().stream().filter(name -> !seen.add(name)).findFirst().ifPresent(name -> {
            throw new InputException("Two columns are called “" + name + "”. Rename one of them.");
        });
    }

    private boolean rename(String text) {
        Rename rename = Rename.parse(names, text);
        OptionalInt found = names.indexBeforeRenaming(rename.from());
        found.ifPresent(at -> {
            all.set(
                    at,
                    new Column(rename.to(), all.get(at).source(), all.get(at).lookUp()));
            relist();
        });
        return found.isPresent();
    }

    private void relist() {
        names = Names.of(all.stream().map(Column::name).toList(), formerNames);
    }

    private void attach(Lookup lookup, RowRules rules, Progress progress) {
        Column key = find(lookup.column());
        String formerName = formerNames.get(all.indexOf(key));
        List<Option> own = LookupReading.allOf(rules).stream()
                .filter(each -> lookUp(each.column()).equals(Optional.of(key)))
                .map(LookupReading::reading)
                .toList();
        LookupTable table = LookupTable.read(lookup, own, List.of(key.name(), formerName), rules, progress);
        lookups.add(new Attached(key, table));
        String prefix = Lookup.prefixOf(key.name());
        table.offered().forEach(column -> {
            all.add(new Column(
                    prefix + table.columnName(column), key.source(), text -> table.field(key.text(text), column)));
            formerNames.add(lookup.column().strip() + "." + table.columnName(column));
        });
        relist();
    }

    List<Column> all() {
        return all;
    }

    List<Attached> lookups() {
        return lookups;
    }

    List<String> names() {
        return names.shown();
    }

    Names resolver() {
        return names;
    }

    void describeRenaming(Findings findings) {
        all.stream()
                .filter(column -> column.lookUp() == null && !column.name().equals(formerNames.get(column.source())))
                .forEach(column -> findings.decide(
                        "“" + formerNames.get(column.source()) + "” is called “" + column.name() + "”."));
    }

    Optional<Column> lookUp(String typed) {
        return names.indexOf(typed).stream().mapToObj(all::get).findFirst();
    }

    Column find(String typed) {
        return lookUp(typed).orElseThrow(() -> unknown("", typed));
    }

    /** A level with its column spelled as the table spells it. {@code place} starts the message if there is none. */
    Level level(String place, String typed) {
        return checked(place, names.level(typed));
    }

    Level checked(String place, Level level) {
        String column = level.column();
        if (names.has(column)) {
            return level;
        }
        int colon = column.lastIndexOf(':');
        if (colon > 0 && names.has(column.substring(0, colon))) {
            throw new InputException(
                    place + "“" + column.substring(colon + 1)
                            + "” is not a roll-up of dates. Use day, month, quarter, year or weekday, or for bands of numbers a width above 0.");
        }
        throw unknown(place, column);
    }

    /** A column with that whole name wins. {@code place} starts the message if it names no column. */
    Formula formula(String place, String text) {
        Formula formula = Formula.parse(names, text);
        formula.columns().forEach(name -> checked(place, Level.of(name)));
        return formula;
    }

    private InputException unknown(String place, String typed) {
        List<Notice> ofItsFile = lookups.stream()
                .filter(lookup -> typed.startsWith(Lookup.prefixOf(lookup.key().name())))
                .map(lookup -> lookup.table().warnings())
                .findFirst()
                .orElse(doubts);
        return new InputException(
                Stream.concat(
                                Stream.of(place + names.unknown(typed)),
                                ofItsFile.stream().map(Notice::message))
                        .collect(Collectors.joining(" ")),
                ofItsFile.stream().flatMap(doubt -> doubt.fixes().stream()).toArray(Notice.Fix[]::new));
    }
}
