package diamonddicing.gui.shaping;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rewrites the names of columns wherever a question uses them, so that renaming one breaks no rule. */
final class ColumnRenaming {
    private final List<String> columns;
    private final UnaryOperator<String> changed;

    /** {@code changed} takes a column as a rule spells it, and gives that back if it stays. */
    ColumnRenaming(List<String> columns, UnaryOperator<String> changed) {
        this.columns = columns;
        this.changed = changed;
    }

    CubeSpec of(CubeSpec spec) {
        return new CubeSpec(
                spec.dimensions().stream().map(this::level).toList(),
                spec.aggregator(),
                measure(spec.measure()),
                new RowRules(spec.rules().options().stream().map(this::rule).toList()));
    }

    String level(String typed) {
        Level level = Level.parse(columns, typed);
        String column = changed.apply(level.column());
        return column.equals(level.column()) ? typed : level.withColumn(column).text();
    }

    String measure(String typed) {
        if (typed.isEmpty()) {
            return typed;
        }
        Formula formula = Formula.parse(columns, typed);
        if (formula.columns().stream().allMatch(column -> changed.apply(column).equals(column))) {
            return typed;
        }
        return formula instanceof Formula.Term term ? changed.apply(term.column()) : written(formula);
    }

    private String written(Formula formula) {
        if (formula instanceof Formula.Operation operation) {
            return operand(operation.left(), operation.symbol() == '*')
                    + operation.symbol()
                    + operand(operation.right(), operation.symbol() != '+');
        }
        return formula instanceof Formula.Term term
                ? Formula.quoted(changed.apply(term.column()))
                : ((Formula.Constant) formula).value().toPlainString();
    }

    private String operand(Formula formula, boolean bindsTighterThanASum) {
        boolean sum = formula instanceof Formula.Operation operation && operation.symbol() != '*';
        return sum && bindsTighterThanASum ? "(" + written(formula) + ")" : written(formula);
    }

    Option rule(Option rule) {
        RowOption kind = RowOption.named(rule.name()).orElseThrow();
        return switch (kind) {
            case WHERE -> {
                Condition condition = Condition.parse(columns, rule.value());
                String column = level(condition.column());
                yield column.equals(condition.column())
                        ? rule
                        : new Condition(column, condition.operator(), condition.value()).option();
            }
            case LOOKUP, MERGE, SPLIT, KEEP, EXCLUDE, LABEL -> {
                Names.Assignment parts = Names.split(columns, rule.value());
                yield kind.of(
                        level(parts.column()), kind == RowOption.LABEL ? changed.apply(parts.value()) : parts.value());
            }
            default -> rule;
        };
    }
}
