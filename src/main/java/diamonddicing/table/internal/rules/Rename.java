package diamonddicing.table.internal.rules;

import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import java.util.Optional;

/** Gives a column another name. {@code from} stays as it was typed, since it names the column before any renaming. */
public record Rename(String from, String to) implements Rule {
    public static Rename parse(Names names, String text) {
        Assignment parts = names.split(text);
        return new Rename(parts.column().strip(), FieldText.clean(parts.value()));
    }

    @Override
    public Option option() {
        return RowOption.RENAME.of(from, to);
    }

    @Override
    public String words() {
        return from + " is called " + to;
    }

    @Override
    public Rename renamed(Renaming renaming) {
        return this;
    }

    @Override
    public Optional<String> idleIn(RuleBook question) {
        return RuleBook.unless(question.names().shown().contains(to), "a later rule replaces it");
    }
}
