package diamonddicing.table.internal.rules;

import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import java.util.List;
import java.util.Optional;

/** An option for reading the file of a column's lookup, which leaves the main table as it is. */
public record LookupReading(String column, Option reading) implements Rule {
    public static List<LookupReading> allOf(RowRules rules) {
        return RowOption.READ_LOOKUP.valuesIn(rules.options()).stream()
                .map(LookupReading::parse)
                .toList();
    }

    /** Whether it is an option that a lookup can have of its own. */
    public static boolean accepts(String option) {
        return ReadingOption.named(option).isPresent()
                || RowOption.BAD_ROWS.flag().equals(option);
    }

    static LookupReading parse(String text) {
        for (Assignment reading : Assignment.readings(text)) {
            String[] option = reading.value().split("=", 2);
            if (accepts(option[0])) {
                return new LookupReading(reading.column(), new Option(option[0], option.length > 1 ? option[1] : ""));
            }
        }
        throw new InputException("“" + text + "” names no option for reading a file. Write a column, an option and its"
                + " value, such as movieId=separator=; or movieId=sheet=Films.");
    }

    @Override
    public Option option() {
        return RowOption.READ_LOOKUP.of(column, reading.name() + "=" + reading.value());
    }

    @Override
    public String words() {
        return "The lookup of " + column + " is read with " + reading.name() + " “" + reading.value() + "”";
    }

    @Override
    public LookupReading renamed(Renaming renaming) {
        return new LookupReading(renaming.column(column), reading);
    }

    @Override
    public Object subject() {
        return List.of(column, reading.name());
    }

    @Override
    public Optional<String> idleIn(RuleBook question) {
        return RuleBook.unless(question.about(Lookup.class, column).isPresent(), column + " has no lookup");
    }
}
