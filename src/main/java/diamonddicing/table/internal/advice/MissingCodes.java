package diamonddicing.table.internal.advice;

import diamonddicing.cube.Dimension;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Merge;
import diamonddicing.table.internal.values.FieldKind;
import java.util.List;
import java.util.stream.Collectors;

/** Marks such as NA among codes that are otherwise numbers. As values they would tie unrelated rows together. */
public final class MissingCodes {
    private static final List<String> MARKS = List.of(
            "NA", "N/A", "n/a", "na", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N", ".", "..", "?");
    private static final int SAMPLE_VALUES = 200;

    private MissingCodes() {}

    public static void warn(Dimension dimension, Level level, Findings findings) {
        List<String> marks =
                MARKS.stream().filter(mark -> dimension.codeOf(mark) >= 0).toList();
        if (marks.isEmpty()) {
            return;
        }
        List<String> others = Samples.of(dimension.values(), SAMPLE_VALUES).stream()
                .filter(value -> !value.isEmpty() && !marks.contains(value))
                .toList();
        if (!others.isEmpty()
                && others.stream().allMatch(value -> FieldKind.of(value).isTyped())) {
            String named = marks.stream().map(FieldText::quoted).collect(Collectors.joining(" and "));
            findings.warn(
                    "“" + dimension.name() + "” has " + named + " among its "
                            + (FieldKind.ofMost(others) == FieldKind.DATE ? "dates" : "numbers")
                            + ", counted like any other value. Does that mean that the value is missing?",
                    new Notice.Fix(
                            "Treat " + named + " as blank",
                            marks.stream()
                                    .map(mark -> new Merge(level, mark, "").option())
                                    .toList()));
        }
    }
}
