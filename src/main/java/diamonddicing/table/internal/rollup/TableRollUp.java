package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Page;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.shape.ShapedBlock;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.List;

/** Rolls a table up into a cube, and accounts for its rows. */
public final class TableRollUp {
    private TableRollUp() {}

    /** Rolls up on all cores. The caller closes the cube. */
    public static RollUp of(StoredTable table, CubeSpec spec, Progress progress) {
        table.reading()
                .fault()
                .filter(fault -> spec.rules().badRows() == RowRules.BadRows.STOP)
                .ifPresent(fault -> {
                    throw new InputException(fault.message(), fault.fixes().toArray(Notice.Fix[]::new));
                });
        try (RowCoder coder = RowCoder.of(table, spec, progress)) {
            RowLedger ledger = new RowLedger(coder);
            Cube cube = build(coder, Labels.attach(coder, progress), ledger, progress);
            try {
                FirstFault.refuse(coder, ledger);
                return new RollUp(cube, Reports.of(coder, cube, ledger, progress));
            } catch (RuntimeException | Error e) {
                cube.close();
                throw e;
            }
        }
    }

    static Cube build(RowCoder coder, Axes axes, RowLedger ledger, Progress progress) {
        List<ShapedBlock> blocks = coder.table().blocks();
        try (CubeMaker maker = new CubeMaker(coder, axes)) {
            record Worker(CodedRows rows, CubeMaker.Feed feed) {}
            new Workers<>(() -> new Worker(coder.newRows(), maker.newFeed())).run(0, blocks.size(), (worker, b) -> {
                progress.advance("Sorting the rows", (double) b / blocks.size());
                RowLedger.Page page = ledger.new Page(b);
                for (ShapedBlock.Piece piece : blocks.get(b).pieces()) {
                    coder.code(piece.rows(), worker.rows());
                    page.add(piece, worker.rows());
                    worker.feed().add(worker.rows());
                }
                page.close();
            });
            return maker.build(progress);
        }
    }
}
