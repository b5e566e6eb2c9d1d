package diamonddicing.cube;

/**
 * Distinct cells and their totals. A built cube has its cells in code order, whatever the order of the rows it came
 * from, so engines make the same passes on every run. Closing it frees its scratch file.
 */
public record Cube(Cells cells, Totals totals) implements AutoCloseable {
    public Axes axes() {
        return totals.axes();
    }

    public CellLayout layout() {
        return cells.layout();
    }

    @Override
    public void close() {
        cells.close();
    }
}
