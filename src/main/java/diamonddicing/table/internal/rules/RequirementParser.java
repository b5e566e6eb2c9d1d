package diamonddicing.table.internal.rules;

import diamonddicing.cube.Weighing;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Requirement.Threshold;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code TOTAL>=N per DIMENSION}. */
final class RequirementParser {
    private static final String EXAMPLE = "distinct(InvoiceNo)>=10 per CustomerID";
    private static final String TOTALS = "Use cells, rows, sum(COLUMN), max(COLUMN) or distinct(COLUMN).";
    private static final String NOT_UNIQUE = ", so there would be no unique diamond.";
    private static final Pattern FORM = Pattern.compile(
            "(?is)\\s*(?<total>[^()<>=!≥≤]*?)\\s*(\\((?<of>.*)\\))?\\s*(?<operator>[<>=!≥≤]+)\\s*(?<number>[^<>=]*?)"
                    + "(\\s+per(\\s+(?<dimension>.*))?)?");
    private static final Pattern NUMBER =
            Pattern.compile("(?<amount>-?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?)\\s*(?<share>%)?");
    private static final int MOST_CHARS = 2000;
    private static final BigDecimal ALL = BigDecimal.valueOf(100);

    private final String text;
    private final Matcher parts;

    RequirementParser(String text) {
        this.text = text;
        parts = FORM.matcher(text);
    }

    Requirement parse() {
        if (text.length() > MOST_CHARS || !parts.matches()) {
            throw new InputException("A requirement is a total, >=, a number and a dimension, such as " + EXAMPLE
                    + ", not “" + FieldText.shorten(text) + "”.");
        }
        Weighing total = total();
        String of = part("of");
        if (total.needsSubject() == of.isEmpty()) {
            String name = Option.spell(total);
            throw slip(
                    "total",
                    of.isEmpty()
                            ? "Name a column in brackets, as in " + name + "(COLUMN)."
                            : "“" + name + "” takes no column. To count a column's values, write distinct(" + of
                                    + ").");
        }
        checkOperator();
        Threshold threshold = threshold(total);
        if (part("dimension").isEmpty()) {
            throw new InputException("In the requirement “" + text
                    + "”, at the end: Say whose total it is with “per” and a dimension, as in " + EXAMPLE + ".");
        }
        return new Requirement(total, of, threshold, part("dimension"));
    }

    private String part(String name) {
        String found = parts.group(name);
        return found == null ? "" : found.strip();
    }

    private Weighing total() {
        String name = part("total").toLowerCase(Locale.ROOT);
        return Arrays.stream(Weighing.values())
                .filter(total -> Option.spell(total).equals(name))
                .findFirst()
                .orElseThrow(() -> slip(
                        "total",
                        switch (name) {
                                    case "mean", "avg", "average" -> "A mean can rise as rows go" + NOT_UNIQUE;
                                    case "median" -> "A median can rise as rows go" + NOT_UNIQUE;
                                    case "min", "minimum" -> "A minimum can rise as rows go" + NOT_UNIQUE;
                                    case "" -> "The total is missing.";
                                    default -> "“" + part("total") + "” is not a total.";
                                }
                                + " " + TOTALS));
    }

    private void checkOperator() {
        String advice = switch (part("operator")) {
            case ">=", "≥" -> "";
            case "<", "<=", "=<", "≤" ->
                "An upper bound can be met by dropping any of several other values" + NOT_UNIQUE
                        + " Only >= is offered.";
            case "=", "==", "!=", "<>" ->
                "This sets an upper bound too, which can be met by dropping any of several other values" + NOT_UNIQUE
                        + " Only >= is offered.";
            default -> "Write >= and the least total that is enough.";
        };
        if (!advice.isEmpty()) {
            throw slip("operator", advice);
        }
    }

    private Threshold threshold(Weighing total) {
        String typed = part("number");
        Matcher number = NUMBER.matcher(typed);
        if (!number.matches()) {
            throw slip(
                    "number",
                    number.lookingAt() && number.group("share") != null
                            ? "A share is always of all the rows used, and is written " + number.group()
                                    + " alone. A share of what remains can rise as rows go" + NOT_UNIQUE
                            : "Expected a number such as 2000, 7.5 or 10%, then “per” and a dimension.");
        }
        Threshold threshold = new Threshold(new BigDecimal(number.group("amount")), number.group("share") != null);
        if (threshold.amount().signum() < 0 && (total != Weighing.MAX || threshold.share())) {
            throw slip("number", "This total is never negative. Use a number from 0.");
        }
        if (threshold.share() && threshold.amount().compareTo(ALL) > 0) {
            throw slip("number", "No value has more than 100% of the total.");
        }
        return threshold;
    }

    private InputException slip(String part, String advice) {
        return new InputException(
                "In the requirement “" + text + "”, at character " + (parts.start(part) + 1) + ": " + advice);
    }
}
