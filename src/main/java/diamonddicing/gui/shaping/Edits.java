package diamonddicing.gui.shaping;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Settings;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Catalog;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Shaping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The question as the controls see it, and the settings that each of their edits would give. It reads no table.
 *
 * @param catalog the columns after renaming, with those of the lookups
 */
record Edits(Settings settings, Catalog catalog) {
    static Edits of(Explorer explorer) {
        return new Edits(explorer.intended(), explorer.loaded().catalog());
    }

    CubeSpec spec() {
        return settings.spec();
    }

    List<String> columns() {
        return catalog.names();
    }

    /** A column's name as it is shown, however a rule spells it. An unknown one stays as typed. */
    String spell(String typed) {
        List<String> columns = columns();
        return Stream.concat(
                        Stream.of(typed),
                        assignments(RowOption.RENAME)
                                .filter(renaming -> renaming.column().strip().equalsIgnoreCase(typed.strip()))
                                .map(Names.Assignment::value))
                .flatMapToInt(name -> ColumnNames.lookUp(columns, name).stream())
                .mapToObj(columns::get)
                .findFirst()
                .orElse(typed);
    }

    Level level(String typed) {
        Level level = Level.parse(columns(), typed);
        return level.withColumn(spell(level.column()));
    }

    /** Both ends, for a network. */
    List<Level> dimensions() {
        return spec().dimensions().stream().map(this::level).toList();
    }

    Catalog.Content content(String column) {
        return catalog.columns().stream()
                .filter(each -> each.name().equals(column))
                .map(Catalog.Column::content)
                .findFirst()
                .orElse(Catalog.Content.TEXT);
    }

    List<RowFilter> filters() {
        return RowFilter.allOf(spec().rules(), columns());
    }

    Stream<Option> rules(RowOption kind) {
        return spec().rules().options().stream().filter(kind::is);
    }

    Names.Assignment parts(Option rule) {
        return Names.split(columns(), rule.value());
    }

    private Stream<Names.Assignment> assignments(RowOption kind) {
        return rules(kind).map(this::parts);
    }

    List<Option> rulesAbout(RowOption kind, Level level) {
        return rules(kind)
                .filter(rule -> level(parts(rule).column()).equals(level))
                .toList();
    }

    /** What follows the column in the rule of this kind about it, such as a split's separator. */
    Optional<String> valueAbout(RowOption kind, Level level) {
        return rulesAbout(kind, level).stream().map(rule -> parts(rule).value()).findFirst();
    }

    Settings replacing(List<Option> removed, List<Option> added) {
        return settings.withSpec(
                spec().withRules(spec().rules().withoutAll(removed).withAll(added)));
    }

    /** Makes this the only rule of its kind about a level. With no value, there is none. */
    Settings setting(RowOption kind, Level level, Optional<String> value) {
        return replacing(
                rulesAbout(kind, level),
                value.map(given -> kind.of(level.text(), given)).stream().toList());
    }

    Settings withDimension(int field, String name) {
        List<String> dimensions = new ArrayList<>(spec().dimensions());
        dimensions.set(field, name);
        return settings.withSpec(spec().withDimensions(dimensions));
    }

    Settings withNetwork(boolean on) {
        if (on) {
            return replacing(List.of(), List.of(RowOption.NETWORK.on()));
        }
        String end = spec().dimensions().get(0);
        CubeSpec ofColumns = new ColumnRenaming(columns(), typed -> isNode(typed) ? end : typed).of(spec());
        return settings.withSpec(ofColumns.withRules(ofColumns.rules().without(RowOption.NETWORK.on())));
    }

    private boolean isNode(String typed) {
        return typed.strip().equalsIgnoreCase(Shaping.NODE) && !columns().contains(spell(typed));
    }

    /** The name that a column has in its table. */
    String originalName(String column) {
        return assignments(RowOption.RENAME)
                .filter(renaming -> renaming.value().strip().equals(column))
                .map(Names.Assignment::column)
                .findFirst()
                .orElse(column);
    }

    /** Renames columns, all at once, by their present names. A lookup's columns follow its key. */
    Settings renaming(Map<String, String> newNames) {
        List<Option> replaced = rules(RowOption.RENAME)
                .filter(rule -> newNames.containsKey(parts(rule).value().strip()))
                .toList();
        List<Option> renames = newNames.entrySet().stream()
                .filter(name -> !originalName(name.getKey()).equals(name.getValue()))
                .map(name -> RowOption.RENAME.of(originalName(name.getKey()), name.getValue()))
                .toList();
        CubeSpec respelled = new ColumnRenaming(columns(), typed -> newName(typed, newNames)).of(spec());
        // Another spelling of the measure would count as another measure, and cost the carats.
        boolean stillAnswers = originalName(spec().measure()).equals(spec().measure())
                && columns().contains(spell(spec().measure()))
                && keyOf(spell(spec().measure())).isEmpty()
                && !newNames.containsValue(spec().measure());
        CubeSpec renamed = respelled
                .withWeighing(spec().aggregator(), stillAnswers ? spec().measure() : respelled.measure())
                .withRules(respelled.rules().withoutAll(replaced).withAll(renames));
        return new Settings(
                settings.source(), renamed, settings.carats(), settings.linked(), settings.pinned(), settings.engine());
    }

    private String newName(String typed, Map<String, String> newNames) {
        String column = spell(typed);
        if (newNames.containsKey(column)) {
            return newNames.get(column);
        }
        return keyOf(column)
                .filter(key -> !newName(key, newNames).equals(key))
                .map(key -> prefixOf(newName(key, newNames))
                        + column.substring(prefixOf(key).length()))
                .orElse(typed);
    }

    /** The column whose lookup a column comes from. */
    Optional<String> keyOf(String column) {
        String name = originalName(column);
        return Lookup.allOf(spec().rules()).stream()
                .map(lookup -> spell(lookup.column()))
                .filter(key -> name.startsWith(prefixOf(key)) || name.startsWith(prefixOf(originalName(key))))
                .max(Comparator.comparingInt(String::length));
    }

    /** What the names of a lookup's columns start with. */
    static String prefixOf(String key) {
        return key.replaceFirst(":(token|float)(_seq)?$", "") + ".";
    }

    private boolean comesFrom(String key, String typed) {
        return keyOf(spell(typed))
                .filter(found -> found.equals(key) || comesFrom(key, found))
                .isPresent();
    }

    /** Detaches a column's lookup, with all that names the lookup's columns. Such a dimension falls back to the key. */
    Settings withoutLookup(String key) {
        ColumnRenaming toKey = new ColumnRenaming(columns(), typed -> comesFrom(key, typed) ? key : typed);
        List<Option> gone = spec().rules().options().stream()
                .filter(rule -> !toKey.rule(rule).equals(rule)
                        || (RowOption.RENAME.is(rule)
                                && comesFrom(key, parts(rule).value())))
                .toList();
        List<String> dimensions = spec().dimensions().stream()
                .map(typed -> comesFrom(key, level(typed).column())
                        ? key
                        : level(typed).text())
                .distinct()
                .toList();
        CubeSpec left = spec().withDimensions(dimensions)
                .withRules(spec().rules()
                        .withoutAll(gone)
                        .withoutAll(rulesAbout(RowOption.LOOKUP, Level.of(key)))
                        .withoutAll(dimensions.size() == 2 ? List.of() : List.of(RowOption.NETWORK.on())));
        boolean measureStays = toKey.measure(spec().measure()).equals(spec().measure());
        return settings.withSpec(
                measureStays
                        ? left
                        : left.withWeighing(
                                spec().aggregator().needsMeasure() ? Aggregator.COUNT : spec().aggregator(), ""));
    }
}
