package diamonddicing.table.internal.rules;

import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import java.util.Optional;

/** Counts a field that lists several values once for each. {@code separator} is as typed, with {@code \t} for a tab. */
public record Split(String column, String separator) implements Rule {
    static Split parse(Names names, String text) {
        Assignment parts = names.split(
                text, reading -> names.has(reading.column()) && !reading.value().isEmpty());
        return new Split(parts.column(), parts.value());
    }

    /** The characters that stand between two values. */
    public String between() {
        return separator.replace("\\t", "\t").replace("\\n", "\n");
    }

    @Override
    public Option option() {
        return RowOption.SPLIT.of(column, separator);
    }

    @Override
    public String words() {
        return column + " is split at “" + separator + "”";
    }

    @Override
    public Split renamed(Renaming renaming) {
        return new Split(renaming.column(column), separator);
    }

    @Override
    public Object subject() {
        return column;
    }

    @Override
    public Optional<String> idleIn(RuleBook question) {
        return question.unused(Level.of(column));
    }
}
