package diamonddicing.table.internal.rules;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@link Formula} by recursive descent. */
final class FormulaParser {
    static final Pattern BARE_NAME = Pattern.compile("[\\p{L}_$#%][^-+*/()\"\\s^]*");
    private static final Pattern QUOTED_NAME = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?|\\.\\d+");
    /** It bounds the depth of the descent, too. */
    private static final int MOST_CHARS = 1000;

    private final Names names;
    private final String text;
    private int at;

    FormulaParser(Names names, String text) {
        this.names = names;
        this.text = text;
    }

    Formula parse() {
        if (text.length() > MOST_CHARS) {
            throw new InputException("A formula may have up to " + Limits.number(MOST_CHARS) + " characters.");
        }
        Formula formula = sum();
        if (at < text.length()) {
            throw slip(
                    switch (text.charAt(at)) {
                        case '/' ->
                            "Division is not offered, since its results are not exact. Multiply instead, as in cents*0.01.";
                        case ')' -> "This bracket was never opened.";
                        default -> "Expected +, - or *. A name with spaces goes in double quotes.";
                    });
        }
        if (formula.columns().isEmpty()) {
            throw new InputException("The formula “" + text + "” names no column.");
        }
        return formula;
    }

    private Formula sum() {
        Formula formula = product();
        while (isAt('+') || isAt('-')) {
            char symbol = text.charAt(at++);
            formula = new Formula.Operation(symbol, formula, product());
        }
        return formula;
    }

    private Formula product() {
        Formula formula = factor();
        while (take('*')) {
            formula = new Formula.Operation('*', formula, factor());
        }
        return formula;
    }

    private Formula factor() {
        if (take('-')) {
            return new Formula.Operation('-', new Formula.Constant(BigDecimal.ZERO), factor());
        }
        if (take('(')) {
            Formula inner = sum();
            if (!take(')')) {
                throw slip("Expected +, -, * or a closing bracket.");
            }
            return inner;
        }
        Matcher token = NUMBER.matcher(text).region(at, text.length());
        if (token.lookingAt()) {
            at = token.end();
            return new Formula.Constant(new BigDecimal(token.group()));
        }
        if (token.usePattern(QUOTED_NAME).lookingAt()) {
            return term(token.group(1).replace("\"\"", "\""), token.end());
        }
        if (token.usePattern(BARE_NAME).lookingAt()) {
            return term(token.group(), token.end());
        }
        throw slip(isAt('"') ? "This quote is never closed." : "Expected a column, a number or a bracket.");
    }

    private Formula term(String name, int end) {
        if (!names.has(name)) {
            String advice = names.known().stream()
                    .filter(column ->
                            column.length() > name.length() && text.regionMatches(true, at, column, 0, column.length()))
                    .findFirst()
                    .map(column -> "Put this name in double quotes: " + Formula.quoted(column) + ".")
                    .orElseGet(() -> names.unknown(name));
            throw slip(advice);
        }
        at = end;
        return new Formula.Term(name);
    }

    private boolean isAt(char symbol) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() && text.charAt(at) == symbol;
    }

    private boolean take(char symbol) {
        boolean found = isAt(symbol);
        at += found ? 1 : 0;
        return found;
    }

    private InputException slip(String advice) {
        return new InputException("In the formula “" + text + "”, "
                + (at < text.length() ? "at character " + (at + 1) : "at the end") + ": " + advice);
    }
}
