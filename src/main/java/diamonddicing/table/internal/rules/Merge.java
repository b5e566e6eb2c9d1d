package diamonddicing.table.internal.rules;

import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import java.util.List;
import java.util.Optional;

/** Counts one value as another. An empty {@code to} makes it a blank. */
public record Merge(Level level, String from, String to) implements Rule {
    static final String BECOMES = "=>";

    static Merge parse(Names names, String text) {
        int arrow = text.lastIndexOf(BECOMES);
        if (arrow < 0 || text.indexOf('=') == arrow) {
            throw new InputException(
                    "A merge is a column and two values, such as country=CzechRepublic=>Czech Republic.");
        }
        Assignment parts = names.split(text.substring(0, arrow));
        return new Merge(
                names.level(parts.column()),
                FieldText.clean(parts.value()),
                FieldText.clean(text.substring(arrow + BECOMES.length())));
    }

    @Override
    public Option option() {
        return RowOption.MERGE.of(level.text(), from + BECOMES + to);
    }

    @Override
    public String words() {
        return FieldText.quoted(from) + " counts as " + FieldText.quoted(to);
    }

    @Override
    public Merge renamed(Renaming renaming) {
        return new Merge(renaming.level(level), from, to);
    }

    @Override
    public Object subject() {
        return List.of(level, from);
    }

    @Override
    public Optional<String> idleIn(RuleBook question) {
        return question.unused(level);
    }
}
