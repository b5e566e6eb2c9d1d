package diamonddicing.table.internal.rules;

import java.util.function.UnaryOperator;

/**
 * Gives columns other names, wherever a question uses them.
 *
 * @param change takes a column as the table spells it, and gives that back if it stays
 */
public record Renaming(Names names, UnaryOperator<String> change) {
    String column(String typed) {
        return change.apply(names.spell(typed));
    }

    Level level(Level level) {
        return level.withColumn(column(level.column()));
    }

    String level(String typed) {
        return level(names.level(typed)).text();
    }

    /** A formula whose names all stay keeps its spelling. */
    String formula(String typed) {
        if (typed.isEmpty()) {
            return typed;
        }
        Formula formula = Formula.parse(names, typed);
        if (formula instanceof Formula.Term term) {
            return column(term.column());
        }
        return formula.columns().stream().allMatch(name -> column(name).equals(name)) ? typed : written(formula);
    }

    private String written(Formula formula) {
        if (formula instanceof Formula.Operation operation) {
            return operand(operation.left(), operation.symbol() == '*')
                    + operation.symbol()
                    + operand(operation.right(), operation.symbol() != '+');
        }
        return formula instanceof Formula.Term term
                ? Formula.quoted(column(term.column()))
                : ((Formula.Constant) formula).value().toPlainString();
    }

    private String operand(Formula formula, boolean bindsTighterThanASum) {
        boolean sum = formula instanceof Formula.Operation operation && operation.symbol() != '*';
        return sum && bindsTighterThanASum ? "(" + written(formula) + ")" : written(formula);
    }
}
