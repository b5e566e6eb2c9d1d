package diamonddicing.table.internal.rules;

import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A second table, attached to a column by key. */
public record Lookup(String column, Path file) implements Rule {
    /** In the order of the rules, with their columns as they were typed. */
    public static List<Lookup> allOf(RowRules rules) {
        return RowOption.LOOKUP.valuesIn(rules.options()).stream()
                .map(Lookup::parse)
                .toList();
    }

    /** The same rules, with each lookup's file where {@code locate} says that it is. */
    public static RowRules relocated(RowRules rules, UnaryOperator<Path> locate) {
        return new RowRules(rules.options().stream()
                .map(option -> RowOption.LOOKUP.is(option)
                        ? parse(option.value(), locate).option()
                        : option)
                .toList());
    }

    static Lookup parse(String text) {
        return parse(text, file -> file);
    }

    /** Files are needed before any column is known, so where there are several equals signs, the file tells which. */
    private static Lookup parse(String text, UnaryOperator<Path> locate) {
        List<Lookup> readings = new ArrayList<>();
        List<Assignment> splits = Assignment.readings(text);
        for (Assignment reading : splits) {
            try {
                readings.add(new Lookup(reading.column(), locate.apply(Path.of(reading.value()))));
            } catch (InvalidPathException notThisOne) {
                continue;
            }
            if (splits.size() == 1
                    || Files.exists(readings.get(readings.size() - 1).file())) {
                return readings.get(readings.size() - 1);
            }
        }
        return readings.stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "“" + text.substring(text.indexOf('=') + 1) + "” is not a valid path for a lookup."));
    }

    /** What the names of a lookup's columns start with. RecBole's type after the key's name is left off. */
    public static String prefixOf(String key) {
        return key.replaceFirst(":(token|float)(_seq)?$", "") + ".";
    }

    /** As a rule, it replaces any other lookup on its column. */
    @Override
    public Option option() {
        return RowOption.LOOKUP.of(column, file.toString());
    }

    @Override
    public String words() {
        return column + " is looked up in " + file.getFileName();
    }

    @Override
    public Lookup renamed(Renaming renaming) {
        return new Lookup(renaming.column(column), file);
    }

    @Override
    public Object subject() {
        return column;
    }
}
