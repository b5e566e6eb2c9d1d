package diamonddicing.table.internal.rules;

import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;

/** One value to keep or to exclude. It is matched exactly, so that 007 is not 7. */
public record Listing(Level level, boolean keeps, String value) implements Rule {
    static Listing parse(Names names, String text, boolean keeps) {
        Assignment parts = names.split(text);
        return new Listing(names.level(parts.column()), keeps, FieldText.clean(parts.value()));
    }

    public static Listing keeping(Level level, String value) {
        return new Listing(level, true, value);
    }

    public static Listing excluding(Level level, String value) {
        return new Listing(level, false, value);
    }

    Condition asCondition() {
        return new Condition(level, keeps ? Condition.Operator.EQUALS : Condition.Operator.DIFFERS, value);
    }

    @Override
    public Option option() {
        return (keeps ? RowOption.KEEP : RowOption.EXCLUDE).of(level.text(), value);
    }

    @Override
    public String words() {
        return asCondition().words();
    }

    @Override
    public Listing renamed(Renaming renaming) {
        return new Listing(renaming.level(level), keeps, value);
    }
}
