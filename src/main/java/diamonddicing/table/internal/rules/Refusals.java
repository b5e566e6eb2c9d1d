package diamonddicing.table.internal.rules;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.values.NumberText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What stops a load, in the same words whether the rows are in a file or in a database. */
public final class Refusals {
    static final String SKIP_OR_NET =
            "Leaving negative rows out ignores them, so a sale of 10 and its return of 4 count as 10."
                    + " Netting adds up each cell first, so they count as 6, and leaves out the cells still below zero.";

    private Refusals() {}

    /** Takes the names as the table spells them. */
    public static void checkDimensions(List<String> names, boolean network) {
        if (names.isEmpty()) {
            throw new InputException("Choose at least one dimension.");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException("“" + name + "” is chosen as a dimension twice.");
            }
        }
        if (network && names.size() != 2) {
            throw new InputException(
                    "A network takes two dimensions, the two ends of a link, not " + names.size() + ".");
        }
    }

    public static void checkMeasure(CubeSpec spec) {
        if (spec.aggregator().needsMeasure() && spec.measure().isEmpty()) {
            throw new InputException(
                    "Choose a column of numbers to take the " + Option.spell(spec.aggregator()) + " of.");
        }
    }

    /** {@code subject} names the place and the number, and starts the sentence. */
    public static InputException negative(String subject) {
        return new InputException(
                subject + " is negative. With negative numbers, a sum has no single diamond. " + SKIP_OR_NET,
                RowOption.NEGATIVES.fix("Leave negative rows out", Option.spell(RowRules.Negatives.SKIP)),
                RowOption.NEGATIVES.fix("Net them first", Option.spell(RowRules.Negatives.NET)));
    }

    public static InputException notANumber(String subject, String text) {
        return new InputException(
                subject
                        + (NumberText.isNumber(text)
                                ? " has a different decimal mark from the rest of the column."
                                : " is not a number."),
                NumberText.fixesFor(FieldText.clean(text)));
    }

    public static InputException notADate(String subject) {
        return new InputException(subject + " is not a date like the others.", RowOption.SKIP_BAD_ROWS);
    }

    public static InputException notATime(String subject) {
        return new InputException(subject + " has no time of day like the others.", RowOption.SKIP_BAD_ROWS);
    }

    public static InputException tooLarge(String measure) {
        return new InputException("The numbers in “" + measure + "” are too large to add up.");
    }
}
