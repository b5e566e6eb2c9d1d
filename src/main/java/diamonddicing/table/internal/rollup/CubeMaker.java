package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.Readings;
import diamonddicing.work.Progress;
import java.util.stream.IntStream;

/** Rolls coded rows up into a cube, with its requirements' facts and wholes. */
public final class CubeMaker implements AutoCloseable {
    private final RowCoder coder;
    private final CubeBuilder builder;

    /** {@code axes} are the coder's, perhaps with labels. */
    public CubeMaker(RowCoder coder, Axes axes) {
        this.coder = coder;
        builder = new CubeBuilder(axes);
    }

    /** A way in for one thread's rows. */
    public Feed newFeed() {
        return new Feed(builder.newInput());
    }

    /** Takes one thread's rows. */
    public final class Feed {
        private final CubeBuilder.Input input;

        private Feed(CubeBuilder.Input input) {
            this.input = input;
        }

        /** Adds the rows that are used. The others are lost from {@code rows}. */
        void add(CodedRows rows) {
            int length = rows.compact();
            input.addPacked(rows.cells(), length);
            coder.requirements()
                    .addFacts(input, rows.cells(), length / rows.layout().stride(), rows::amounts);
        }

        /** Adds the {@linkplain CodedRows#copyRecord records} in the first {@code length} longs. */
        public void addRecords(long[] records, int length) {
            int stride = builder.layout().stride();
            int step = coder.recordLength();
            if (step == stride) {
                input.addPacked(records, length);
                return;
            }
            int count = length / step;
            long[] cells = new long[count * stride];
            for (int row = 0; row < count; row++) {
                System.arraycopy(records, row * step, cells, row * stride, stride);
            }
            input.addPacked(cells, cells.length);
            coder.requirements()
                    .addFacts(
                            input,
                            cells,
                            count,
                            requirement -> IntStream.range(0, count)
                                    .mapToLong(row -> records[row * step + stride + requirement])
                                    .toArray());
        }
    }

    /** The caller closes the cube. */
    public Cube build(Progress progress) {
        Cube cube = builder.build(progress);
        try {
            return cube.withAxes(cube.axes().withWholes(condition -> Readings.whole(cube, condition, progress)));
        } catch (RuntimeException | Error e) {
            cube.close();
            throw e;
        }
    }

    @Override
    public void close() {
        builder.close();
    }
}
