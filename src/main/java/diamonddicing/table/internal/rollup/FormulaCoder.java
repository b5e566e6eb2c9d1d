package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Scale;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.SharedRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Refusals;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.NumberColumn;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Weighs rows by a formula, exactly, at the finest scale that no total can overflow. Threads may share it. */
final class FormulaCoder implements Weigher {
    private final int firstTerm;
    private final String text;
    private final Formula formula;
    private final List<String> terms;
    private final List<DecimalMark> marks;
    private final boolean rejectsNegatives;
    private final Scale scale;

    FormulaCoder(ShapedTable table, Formula formula, CubeSpec spec, Findings findings, Progress progress) {
        firstTerm = table.firstTerm(formula);
        text = spec.measure().strip();
        this.formula = formula;
        terms = formula.columns();
        StoredTable rows = table.rows();
        marks = IntStream.range(firstTerm, firstTerm + terms.size())
                .mapToObj(column -> NumberColumn.mark(
                        rows, rows.columns().get(column), column, null, spec.rules(), findings, progress))
                .toList();
        boolean sums = spec.aggregator() == Aggregator.SUM;
        rejectsNegatives = sums && spec.rules().negatives() != RowRules.Negatives.NET;
        Reach[] byBlock = new Reach[rows.blocks().size()];
        new Workers<>(Object::new).run(0, byBlock.length, (unused, b) -> {
            progress.advance("Working out the measure", (double) b / byBlock.length);
            byBlock[b] = reach(rows.blocks().get(b), sums);
        });
        Reach all = new Reach(sums);
        Arrays.stream(byBlock).forEach(reach -> all.add(reach.decimals, reach.bound));
        if (Double.isInfinite(all.bound)) {
            throw Refusals.tooLarge(text);
        }
        scale = SharedRules.scale(all.decimals, all.bound);
        if (scale.decimals() < all.decimals) {
            findings.warn(SharedRules.roundingWarning(text, scale));
        }
    }

    private Reach reach(Block block, boolean sums) {
        Reach reach = new Reach(sums);
        BlockFormula inBlock = inBlock(block);
        boolean[] faulty = inBlock.faultyRows((reason, row) -> {});
        inBlock.forEachStretch((values, first, count) -> {
            for (int at = 0; at < count; at++) {
                if (!faulty[first + at] && !(rejectsNegatives && values.isNegative(at))) {
                    reach.add(values.places(at), values.magnitude(at));
                }
            }
        });
        return reach;
    }

    /** The most decimals among some numbers, and a bound on the size of any total of them. */
    private static final class Reach {
        private final boolean sums;
        private int decimals;
        private double bound;

        Reach(boolean sums) {
            this.sums = sums;
        }

        void add(int moreDecimals, double size) {
            decimals = Math.max(decimals, moreDecimals);
            bound = sums ? bound + size : Math.max(bound, size);
        }
    }

    private BlockFormula inBlock(Block block) {
        Map<String, TermNumbers> numbers = new HashMap<>();
        for (int term = 0; term < terms.size(); term++) {
            numbers.put(
                    terms.get(term),
                    new TermNumbers(block.columns().get(firstTerm + term), block.rows(), newReader(term)));
        }
        return new BlockFormula(formula, numbers, block.rows());
    }

    @Override
    public String name() {
        return text;
    }

    @Override
    public Scale scale() {
        return scale;
    }

    @Override
    public void weigh(Block block, CodedRows rows) {
        int stride = rows.layout().stride();
        int word = rows.layout().keyWords();
        BlockFormula inBlock = inBlock(block);
        boolean[] faulty = inBlock.faultyRows((reason, row) -> rows.leaveOut(row, reason));
        inBlock.forEachStretch((values, first, count) -> {
            for (int at = 0, row = first; at < count; at++, row++) {
                if (faulty[row]) {
                    continue;
                }
                if (rejectsNegatives && values.isNegative(at)) {
                    rows.leaveOut(row, LoadReport.Reason.NEGATIVE_MEASURE);
                } else {
                    rows.cells()[row * stride + word] = values.units(at, scale.decimals());
                }
            }
        });
    }

    @Override
    public NumberReader newReader(int term) {
        return new NumberReader(marks.get(term));
    }
}
