package diamonddicing.sql;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the reader of a script what its columns and numbers stand for. */
final class ScriptKey {
    private ScriptKey() {}

    static List<String> of(Axes axes, Conditions conditions) {
        List<String> lines = new ArrayList<>();
        for (int d = 0; d < axes.dimensionCount(); d++) {
            List<Integer> fields = axes.fieldsOf(d);
            lines.add(fields.stream().map(Stage::column).collect(Collectors.joining(" and "))
                    + (fields.size() == 1 ? " is " : " are the ends of a link of ")
                    + axes.dimension(d).name()
                    + Arrays.stream(axes.conditionsOf(d))
                            .mapToObj(c -> demand(conditions, c))
                            .collect(Collectors.joining("; ", ", ", ".")));
        }
        if (axes.aggregator() != Aggregator.COUNT) {
            lines.add("w is a cell's "
                    + (axes.aggregator().needsMeasure() ? axes.measure() + unit(axes.scale()) : "number of rows")
                    + ".");
        }
        if (IntStream.range(0, axes.conditionCount()).anyMatch(axes::needsFacts)) {
            lines.add(
                    "In a table of facts, w is what a cell gives to a requirement: an amount, or one of its distinct values.");
        }
        return lines;
    }

    private static String demand(Conditions conditions, int condition) {
        Yardstick yardstick = conditions.yardstick(condition);
        String amount =
                yardstick.scale().toDecimal(conditions.threshold(condition)).toPlainString();
        return switch (yardstick.role()) {
            case CARATS -> "at " + amount + " carats";
            case OUT -> "at " + amount + " carats out";
            case IN -> "at " + amount + " carats in";
            case REQUIREMENT ->
                "with " + Option.spell(yardstick.weighing())
                        + (yardstick.weighing().needsSubject() ? "(" + yardstick.subject() + ")" : "") + " >= " + amount
                        + (yardstick.scale().equals(Scale.WHOLE) ? "" : unit(yardstick.scale()));
        };
    }

    private static String unit(Scale scale) {
        return ", in units of " + scale.toDecimal(1).toPlainString();
    }
}
