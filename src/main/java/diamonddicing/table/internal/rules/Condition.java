package diamonddicing.table.internal.rules;

import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One {@code --where}: a column or roll-up, an operator and a value. */
public record Condition(Level level, Operator operator, String value) implements Rule {
    private static final Pattern OPERATOR = Pattern.compile("!=|<>|<=|>=|=[<>=]|[=<>~]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("(?s)[\"=<>].*|.*[=<>!]");

    /** How a field and a value compare. */
    public enum Operator {
        EQUALS("=", "is"),
        DIFFERS("!=", "is not"),
        BELOW("<", "is under"),
        AT_MOST("<=", "is at most"),
        ABOVE(">", "is over"),
        AT_LEAST(">=", "is at least"),
        CONTAINS("~", "contains");

        private final String symbol;
        private final String words;

        Operator(String symbol, String words) {
            this.symbol = symbol;
            this.words = words;
        }

        public String symbol() {
            return symbol;
        }

        public String words() {
            return words;
        }

        /** Whether it asks for an order, which a missing value fails. */
        public boolean orders() {
            return this != EQUALS && this != DIFFERS && this != CONTAINS;
        }

        /** Whether it holds of a field that compares so with the value. */
        public boolean accepts(int comparison) {
            return switch (this) {
                case EQUALS, CONTAINS -> comparison == 0;
                case DIFFERS -> comparison != 0;
                case BELOW -> comparison < 0;
                case AT_MOST -> comparison <= 0;
                case ABOVE -> comparison > 0;
                case AT_LEAST -> comparison >= 0;
            };
        }
    }

    /** Splits after the longest name that is a column's, so that a name may hold an operator. Either side may be quoted. */
    static Condition parse(Names names, String text) {
        List<MatchResult> operators = OPERATOR.matcher(text)
                .results()
                .filter(found -> found.start() > 0)
                .toList();
        if (operators.isEmpty()) {
            throw new InputException(
                    "The condition “" + text + "” has no operator. Use = != < <= > >= or ~, as in rating>=4.");
        }
        MatchResult found = operators.stream()
                .filter(each -> names.hasLevel(unquoted(text.substring(0, each.start()))))
                .reduce((shorter, longer) -> longer)
                .orElse(operators.get(0));
        String value = unquoted(text.substring(found.end()));
        String symbol = found.group().replace("<>", "!=").replace("==", "=");
        Operator operator = Arrays.stream(Operator.values())
                .filter(each -> each.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new InputException("In the condition “" + text + "”, “" + symbol + "” at character "
                        + (found.start() + 1) + " is no operator. Write " + symbol.charAt(1)
                        + "=, or put a value that starts so in double quotes."));
        if (value.isEmpty() && operator != Operator.EQUALS && operator != Operator.DIFFERS) {
            throw new InputException("The condition “" + text + "” has no value after “" + symbol + "”.");
        }
        return new Condition(names.level(unquoted(text.substring(0, found.start()))), operator, value);
    }

    private static String unquoted(String side) {
        String text = FieldText.clean(side);
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : text;
    }

    @Override
    public String words() {
        return level.text() + " " + operator.words() + " " + (operator.orders() ? value : FieldText.quoted(value));
    }

    @Override
    public Condition renamed(Renaming renaming) {
        return new Condition(renaming.level(level), operator, value);
    }

    @Override
    public Option option() {
        return RowOption.WHERE.of(text());
    }

    public String text() {
        return quoted(level.text()) + operator.symbol() + quoted(value);
    }

    private static String quoted(String side) {
        return NEEDS_QUOTES.matcher(side).matches() ? '"' + side.replace("\"", "\"\"") + '"' : side;
    }
}
