package diamonddicing.cube;

import diamonddicing.work.internal.Internal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Distinct cells and their totals. A built cube has its cells in code order, whatever the order of the rows it came
 * from, so engines make the same passes on every run. Closing it frees its scratch file.
 *
 * @param facts by condition number, for the requirements that the cells cannot tell. A fact has the fields of a cell,
 *     and the requirement's own weight or one of its distinct values. Conditions may share their facts
 */
public record Cube(Cells cells, Totals totals, @Internal Map<Integer, Cells> facts) implements AutoCloseable {
    @Internal
    public Cube {
        facts = Map.copyOf(facts);
    }

    public Cube(Cells cells, Totals totals) {
        this(cells, totals, Map.of());
    }

    /** What a condition's totals are read from. */
    @Internal
    public Cells cellsOf(int condition) {
        return facts.getOrDefault(condition, cells);
    }

    /** The same cube, for a reader whose closing must not free it. */
    @Internal
    public Cube borrow() {
        return new Cube(cells.borrow(), totals, copyFacts(Cells::borrow));
    }

    /** A copy of each table of facts, shared by the same conditions. If one fails, the others are closed. */
    @Internal
    public Map<Integer, Cells> copyFacts(UnaryOperator<Cells> copier) {
        Map<Cells, Cells> copies = new HashMap<>();
        Map<Integer, Cells> byCondition = new HashMap<>();
        try {
            facts.forEach((condition, table) -> byCondition.put(condition, copies.computeIfAbsent(table, copier)));
        } catch (RuntimeException | Error e) {
            copies.values().forEach(Cells::close);
            throw e;
        }
        return byCondition;
    }

    public Axes axes() {
        return totals.axes();
    }

    public CellLayout layout() {
        return cells.layout();
    }

    /** The same cells under axes that differ only in names, labels and wholes. Closing either cube closes both. */
    @Internal
    public Cube withAxes(Axes other) {
        if (other.sliceCount() != axes().sliceCount()
                || other.fieldCount() != axes().fieldCount()
                || other.conditionCount() != axes().conditionCount()) {
            throw new IllegalArgumentException("The axes do not fit these cells");
        }
        return new Cube(cells, totals.withAxes(other), facts);
    }

    @Override
    public void close() {
        cells.close();
        facts.values().forEach(Cells::close);
    }
}
