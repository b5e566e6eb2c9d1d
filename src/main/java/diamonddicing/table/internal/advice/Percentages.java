package diamonddicing.table.internal.advice;

import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.Percent;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.values.NumberText;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;

/** A percentage in a formula, which counts as its number unless the user says that 10% is 0.1. */
public final class Percentages {
    private static final int SAMPLE_ENTRIES = 200;
    private static final int SAMPLE_BLOCKS = 8;

    private Percentages() {}

    public static Optional<Notice> doubt(ShapedTable table, Formula formula) {
        if (RowOption.PERCENT.isIn(table.book().spec().rules()) || !dependsOnTheReading(formula)) {
            return Optional.empty();
        }
        int first = table.firstTerm(formula);
        return IntStream.range(first, first + formula.columns().size())
                .boxed()
                .flatMap(column ->
                        percentage(table, column)
                                .map(text -> doubt(table.rows().columns().get(column), text))
                                .stream())
                .findFirst();
    }

    /** A sum of percentages is a percentage either way, and a formula with 100 or 0.01 in it allows for them already. */
    private static boolean dependsOnTheReading(Formula formula) {
        boolean scales = formula.parts()
                .anyMatch(part -> part instanceof Formula.Constant constant
                        ? constant.value().signum() != 0
                        : part instanceof Formula.Operation operation && operation.symbol() == '*');
        return scales
                && formula.parts()
                        .noneMatch(
                                part -> part instanceof Formula.Constant constant && isHundredfold(constant.value()));
    }

    private static boolean isHundredfold(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.unscaledValue().bitLength() == 1 && Math.abs(bare.scale()) == 2;
    }

    /** One that is not 0%, which is the same either way. */
    private static Optional<String> percentage(ShapedTable table, int column) {
        return table.rows().blocks().stream()
                .limit(SAMPLE_BLOCKS)
                .map(block -> block.columns().get(column))
                .map(ColumnChunk::entries)
                .flatMap(entries -> IntStream.range(0, Math.min(SAMPLE_ENTRIES, entries.count()))
                        .mapToObj(entry -> FieldText.clean(entries.string(entry))))
                .filter(text -> NumberText.isPercentage(text) && text.chars().anyMatch(c -> c > '0' && c <= '9'))
                .findFirst();
    }

    private static Notice doubt(String column, String example) {
        return new Notice(
                "“" + column + "” holds percentages such as “" + example
                        + "”, and a formula takes 10% as 10. Did you mean 0.1?",
                RowOption.PERCENT.fix("Read 10% as 0.1", Option.spell(Percent.HUNDREDTHS)),
                RowOption.PERCENT.fix("Keep 10% as 10", Option.spell(Percent.POINTS)));
    }
}
