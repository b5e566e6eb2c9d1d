package diamonddicing.table.internal.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A measure worked out from columns and numbers, exactly. A single column is the simplest one. */
public sealed interface Formula {
    /** A column, as it was typed. */
    record Term(String column) implements Formula {}

    /** A number in the formula itself. */
    record Constant(BigDecimal value) implements Formula {}

    /** A sum, a difference or a product, by its symbol. */
    record Operation(char symbol, Formula left, Formula right) implements Formula {}

    /** A column with that whole name wins. A slip is refused with its place, and an unknown column with the nearest one. */
    static Formula parse(Names names, String text) {
        return names.has(text) || !text.matches("(?s).*[-+*/()\"].*")
                ? new Term(text)
                : new FormulaParser(names, text).parse();
    }

    /** The columns that it names, each once. */
    default List<String> columns() {
        if (this instanceof Operation operation) {
            return Stream.concat(operation.left().columns().stream(), operation.right().columns().stream())
                    .distinct()
                    .toList();
        }
        return this instanceof Term term ? List.of(term.column()) : List.of();
    }

    /** Its exact value, given those of its columns. */
    default BigDecimal valueWith(Function<String, BigDecimal> numbers) {
        if (this instanceof Operation operation) {
            BigDecimal left = operation.left().valueWith(numbers);
            BigDecimal right = operation.right().valueWith(numbers);
            return switch (operation.symbol()) {
                case '+' -> left.add(right);
                case '-' -> left.subtract(right);
                default -> left.multiply(right);
            };
        }
        return this instanceof Constant constant ? constant.value() : numbers.apply(((Term) this).column());
    }

    /** Itself, and all the formulas within it. */
    default Stream<Formula> parts() {
        return this instanceof Operation operation
                ? Stream.concat(
                        Stream.of(this),
                        Stream.concat(
                                operation.left().parts(), operation.right().parts()))
                : Stream.of(this);
    }

    /** A column's name as a formula has to spell it. */
    static String quoted(String column) {
        return FormulaParser.BARE_NAME.matcher(column).matches() ? column : '"' + column.replace("\"", "\"\"") + '"';
    }
}
