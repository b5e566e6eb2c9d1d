package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Copies the cells of a stage, and their facts, into a cube on this computer. */
final class Download {
    private static final int ROWS_PER_REPORT = 1 << 14;

    private final StatementRun run;
    private final Stage stage;
    private final Axes axes;
    private final String step;
    private final Progress progress;
    private final List<Object2IntMap<String>> codes;
    private final int[] cell;
    private long done;

    /** {@code axes} list the stage's values. */
    Download(StatementRun run, Stage stage, Axes axes, String step, Progress progress) {
        this.run = run;
        this.stage = stage;
        this.axes = axes;
        this.step = step;
        this.progress = progress;
        codes = axes.dimensions().stream().map(Download::codes).toList();
        cell = new int[axes.fieldCount()];
    }

    /** Whether no table has more than {@code limit} rows, and the heap has room for all the texts. */
    static boolean isSmall(Stage stage, Axes axes, long limit) {
        long texts = Arrays.stream(stage.extent().values()).sum();
        for (Map.Entry<Integer, String> facts : stage.tables().facts().entrySet()) {
            Yardstick yardstick = axes.yardstick(facts.getKey());
            long rows = stage.factRows().getOrDefault(facts.getValue(), 0L);
            if (rows > limit) {
                return false;
            }
            texts += yardstick.weighing() == Weighing.DISTINCT ? Math.min(rows, yardstick.whole()) : 0;
        }
        return stage.count() > 0 && stage.count() <= limit && StoredCube.fitInMemory(texts);
    }

    private static Object2IntMap<String> codes(Dimension dimension) {
        Object2IntMap<String> codes =
                new Object2IntOpenHashMap<>(dimension.values().size());
        codes.defaultReturnValue(-1);
        dimension.values().forEach(value -> codes.put(value, codes.size()));
        return codes;
    }

    Cube cube() {
        try (CubeBuilder builder = new CubeBuilder(axes)) {
            CubeBuilder.Input input = builder.newInput();
            boolean weighted = builder.layout().weighted();
            int last = cell.length + 1;
            read(CellTables.columns(axes), stage.cells(), row -> input.add(cell, weighted ? row.getLong(last) : 1));
            stage.tables().facts().forEach((c, table) -> {
                boolean distinct = axes.yardstick(c).weighing() == Weighing.DISTINCT;
                Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
                if (builder.takesFacts(c)) {
                    read(
                            Stage.columns(cell.length) + ", w",
                            table,
                            row -> input.addFact(
                                    c,
                                    cell,
                                    distinct
                                            ? numbers.computeIfAbsent(row.getString(last), unused -> numbers.size())
                                            : row.getLong(last)));
                }
            });
            return builder.build(progress);
        }
    }

    /** Puts each row's codes in {@link #cell}, and then hands the row on. */
    private void read(String columns, String table, StatementRun.RowReader reader) {
        long rows = stage.count()
                + stage.factRows().values().stream().mapToLong(Long::longValue).sum();
        run.forEachRow(Sql.of("SELECT " + columns + " FROM " + table), row -> {
            for (int field = 0; field < cell.length; field++) {
                cell[field] =
                        codes.get(axes.dimensionOfField(field)).getInt(SqlDialect.unstored(row.getString(field + 1)));
            }
            reader.read(row);
            if (++done % ROWS_PER_REPORT == 0) {
                progress.advance(step, Math.min(1, (double) done / rows));
            }
        });
    }
}
