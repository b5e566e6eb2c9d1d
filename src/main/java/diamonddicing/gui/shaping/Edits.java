package diamonddicing.gui.shaping;

import diamonddicing.explore.Settings;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.table.internal.rules.Rule;
import diamonddicing.table.internal.rules.RuleBook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The question as the controls see it, and the settings that each of their edits would give. It reads no table.
 *
 * @param catalog the columns after renaming, with those of the lookups
 */
record Edits(Settings settings, Catalog catalog, RuleBook book) {
    Edits(Settings settings, Catalog catalog) {
        this(settings, catalog, RuleBook.of(settings.spec(), catalog.names()));
    }

    static Edits of(Explorer explorer) {
        return new Edits(explorer.intended(), explorer.loaded().catalog());
    }

    CubeSpec spec() {
        return settings.spec();
    }

    List<String> columns() {
        return book.names().shown();
    }

    /** A column's name as it is shown, however a rule spells it. An unknown one stays as typed. */
    String spell(String typed) {
        return book.names().spell(typed);
    }

    /** Both ends, for a network. */
    List<Level> dimensions() {
        return book.dimensions();
    }

    Catalog.Content content(String column) {
        return catalog.columns().stream()
                .filter(each -> each.name().equals(column))
                .map(Catalog.Column::content)
                .findFirst()
                .orElse(Catalog.Content.TEXT);
    }

    Settings change(Function<Rewriting, CubeSpec> edit) {
        return settings.withSpec(edit.apply(new Rewriting(book)));
    }

    Settings with(Rule rule) {
        return change(question -> question.with(rule));
    }

    Settings replacing(List<Option> removed, List<Option> added) {
        return change(question -> question.replacing(removed, added));
    }

    Settings withDimension(int field, String name) {
        List<String> dimensions = new ArrayList<>(spec().dimensions());
        dimensions.set(field, name);
        return change(question -> question.withDimensions(dimensions));
    }

    /** The dimensions stay what they were, so they keep their carats under their new names. */
    Settings renaming(Map<String, String> newNames) {
        return new Settings(
                settings.source(),
                new Rewriting(book).renaming(newNames),
                settings.carats(),
                settings.linked(),
                settings.pinned(),
                settings.engine());
    }
}
