package diamonddicing.table;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which rows count, and how their text is read, when a table is rolled up. */
public record RowRules(List<Option> options) implements Serializable {
    public static final RowRules DEFAULT = new RowRules(List.of());

    /** What becomes of a row with a blank dimension. */
    public enum Blanks {
        SKIP,
        KEEP
    }

    /** What becomes of a negative measure in a sum. */
    public enum Negatives {
        STOP,
        SKIP,
        NET
    }

    /** What becomes of a malformed row or an unreadable number. */
    public enum BadRows {
        STOP,
        SKIP
    }

    static final Notice.Fix SKIP_BAD_ROWS = new Notice.Fix("Leave such rows out", "bad-rows", "skip");

    private static final String EXCLUDE = "exclude";

    public RowRules {
        options = List.copyOf(options);
    }

    /** Adds a choice, in place of an earlier one of that name. Exclusions add up. */
    public RowRules with(Option option) {
        switch (option.name()) {
            case "blanks" -> option.as(Blanks.class);
            case "negatives" -> option.as(Negatives.class);
            case "bad-rows" -> option.as(BadRows.class);
            case "decimal-mark" -> option.as(NumberText.Mark.class);
            case "date-order" -> option.as(DateText.Order.class);
            case "ignore-case", "merge-lookalikes" -> {}
            case EXCLUDE -> {
                if (!option.value().contains("=")) {
                    throw new InputException(
                            "An exclusion is a column and a value, such as city=Total, not “" + option.value() + "”.");
                }
            }
            default -> throw new InputException("“" + option.name() + "” is not a known option.");
        }
        Stream<Option> others = options.stream()
                .filter(old -> option.name().equals(EXCLUDE)
                        ? !old.equals(option)
                        : !old.name().equals(option.name()));
        return new RowRules(Stream.concat(others, Stream.of(option))
                .sorted(Comparator.comparing(Option::name))
                .toList());
    }

    public RowRules without(Option option) {
        return new RowRules(options.stream().filter(old -> !old.equals(option)).toList());
    }

    public boolean ignoreCase() {
        return named("ignore-case").findAny().isPresent();
    }

    /** The rule that leaves out the rows with this value. */
    public static Option excluding(String dimension, String value) {
        return new Option(EXCLUDE, dimension + "=" + value);
    }

    public static boolean isExclusion(Option rule) {
        return rule.name().equals(EXCLUDE);
    }

    public boolean mergeLookalikes() {
        return named("merge-lookalikes").findAny().isPresent();
    }

    Optional<NumberText.Mark> decimalMark() {
        return named("decimal-mark")
                .map(option -> option.as(NumberText.Mark.class))
                .findFirst();
    }

    Optional<DateText.Order> dateOrder() {
        return named("date-order")
                .map(option -> option.as(DateText.Order.class))
                .findFirst();
    }

    public Blanks blanks() {
        return choice("blanks", Blanks.SKIP);
    }

    public Negatives negatives() {
        return choice("negatives", Negatives.STOP);
    }

    public BadRows badRows() {
        return choice("bad-rows", BadRows.STOP);
    }

    /** Each is {@code column=value}. */
    public List<String> exclusions() {
        return named(EXCLUDE).map(Option::value).toList();
    }

    private <E extends Enum<E>> E choice(String name, E otherwise) {
        return named(name)
                .map(option -> option.as(otherwise.getDeclaringClass()))
                .findFirst()
                .orElse(otherwise);
    }

    private Stream<Option> named(String name) {
        return options.stream().filter(option -> option.name().equals(name));
    }
}
