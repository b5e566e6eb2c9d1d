package diamonddicing.table.internal.options;

import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How an option is written, and which values it takes.
 *
 * @param valueLabel stands for its value in help, such as {@code skip|keep}; empty for a switch
 * @param repeats whether it may be given several times
 * @param check throws {@link InputException} at a value that is wrong for any table
 */
public record Spelling(String valueLabel, String help, boolean repeats, Consumer<Option> check) {
    public static Spelling toggle(String help) {
        return text("", help);
    }

    public static Spelling text(String valueLabel, String help) {
        return new Spelling(valueLabel, help, false, option -> {});
    }

    public static <E extends Enum<E>> Spelling choice(Class<E> type, String help) {
        String choices =
                Arrays.stream(type.getEnumConstants()).map(Option::spell).collect(Collectors.joining("|"));
        return new Spelling(choices, help, false, option -> option.as(type));
    }

    public static Spelling count(String help) {
        return new Spelling("N", help, false, option -> {
            if (!option.value().strip().matches("[0-9]{1,9}")) {
                throw new InputException("“" + option.value() + "” is not a choice for " + option.name()
                        + ". Use a whole number, from 0.");
            }
        });
    }

    /** An option that may be repeated, whose values match a pattern. {@code form} is a sentence without its end. */
    public static Spelling each(String valueLabel, String help, String pattern, String form) {
        Pattern shape = Pattern.compile(pattern, Pattern.DOTALL);
        return new Spelling(valueLabel, help + " May be repeated.", true, option -> {
            if (!shape.matcher(option.value()).matches()) {
                throw new InputException(form + ", not “" + option.value() + "”.");
            }
        });
    }

    public boolean isSwitch() {
        return valueLabel.isEmpty();
    }
}
