package diamonddicing.table.internal.rollup;

import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.rules.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** A formula's exact values in the rows of one block. */
final class BlockFormula {
    /** So many rows' values stay in the processor's first cache. */
    private static final int STRETCH = 512;

    private final Formula formula;
    private final Map<String, TermNumbers> terms;
    private final int rows;
    /** What the operations have left so far, by their depth in the formula. */
    private final List<SmallDecimals> stack = new ArrayList<>();

    /** Takes the values of {@code count} rows from {@code first} on. They last until it returns. */
    interface Visitor {
        void visit(Decimals values, int first, int count);
    }

    BlockFormula(Formula formula, Map<String, TermNumbers> terms, int rows) {
        this.formula = formula;
        this.terms = terms;
        this.rows = rows;
    }

    /** The rows whose value means nothing. Each is visited once for each of its terms that is no number. */
    boolean[] faultyRows(ObjIntConsumer<LoadReport.Reason> visit) {
        boolean[] faulty = new boolean[rows];
        for (TermNumbers term : terms.values()) {
            term.forEachFault((reason, row) -> {
                faulty[row] = true;
                visit.accept(reason, row);
            });
        }
        return faulty;
    }

    void forEachStretch(Visitor visitor) {
        boolean plain = terms.values().stream().allMatch(TermNumbers::isPlain);
        for (int first = 0; first < rows; first += STRETCH) {
            int count = Math.min(STRETCH, rows - first);
            visitor.visit(plain ? smallOrLarge(first, count) : large(first, count), first, count);
        }
    }

    private Decimals smallOrLarge(int first, int count) {
        try {
            return small(formula, 0, first, count);
        } catch (ArithmeticException tooLong) {
            return large(first, count);
        }
    }

    private SmallDecimals small(Formula part, int depth, int first, int count) {
        if (part instanceof Formula.Operation operation) {
            SmallDecimals left = small(operation.left(), depth, first, count);
            SmallDecimals right = small(operation.right(), depth + 1, first, count);
            switch (operation.symbol()) {
                case '+' -> left.add(right, 1);
                case '-' -> left.add(right, -1);
                default -> left.multiply(right);
            }
            return left;
        }
        if (depth == stack.size()) {
            stack.add(new SmallDecimals(STRETCH));
        }
        SmallDecimals values = stack.get(depth);
        if (part instanceof Formula.Constant constant) {
            values.setTo(constant.value(), count);
        } else {
            values.setTo(term(part), first, count);
        }
        return values;
    }

    private Decimals large(int first, int count) {
        return new Decimals.Large(
                IntStream.range(first, first + count).mapToObj(this::exact).toList());
    }

    /** It means nothing in a faulty row. */
    BigDecimal exact(int row) {
        return formula.valueWith(
                column -> Objects.requireNonNull(terms.get(column)).number(row));
    }

    private TermNumbers term(Formula part) {
        return Objects.requireNonNull(terms.get(((Formula.Term) part).column()));
    }
}
