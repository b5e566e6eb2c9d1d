package diamonddicing.table.internal.rules;

import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import java.util.Optional;

/** Shows a dimension's values by the names in another column. */
public record Labelling(Level level, String column) implements Rule {
    static Labelling parse(Names names, String text) {
        Assignment parts = names.split(text, reading -> names.hasLevel(reading.column()) && names.has(reading.value()));
        return new Labelling(names.level(parts.column()), parts.value());
    }

    @Override
    public Option option() {
        return RowOption.LABEL.of(level.text(), column);
    }

    @Override
    public String words() {
        return level.text() + " is shown as " + column.replace(Lookup.prefixOf(level.text()), "");
    }

    @Override
    public Labelling renamed(Renaming renaming) {
        return new Labelling(renaming.level(level), renaming.column(column));
    }

    @Override
    public Object subject() {
        return level;
    }

    @Override
    public Optional<String> idleIn(RuleBook question) {
        return RuleBook.unless(
                question.dimensions().containsAll(question.holders(level)), level.text() + " is not a dimension");
    }
}
