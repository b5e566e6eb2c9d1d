package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.work.Progress;

/** A column or formula that a question sums, or takes the maximum of. */
record Measured(Formula formula, boolean sums, Weigher weigher) {
    /** {@code spec} has it as its own measure. */
    static Measured of(ShapedTable table, Formula formula, CubeSpec spec, Findings findings, Progress progress) {
        boolean sums = spec.aggregator() == Aggregator.SUM;
        if (!(formula instanceof Formula.Term)) {
            return new Measured(formula, sums, new FormulaCoder(table, formula, spec, findings, progress));
        }
        int column = table.firstTerm(formula);
        MeasureCoder coder = new MeasureCoder(table.rows(), column, spec, progress);
        findings.addAll(coder.findings());
        return new Measured(
                formula, sums, new Weigher.OfColumn(table.rows().columns().get(column), coder));
    }

    String name() {
        return weigher.name();
    }

    /** Reads one of the formula's terms as the roll-up does. */
    NumberReader newReader(int term) {
        return weigher.newReader(term);
    }
}
