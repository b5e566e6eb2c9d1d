package diamonddicing.table.internal.rollup;

import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.shape.ShapedBlock;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the source's rows used and left out, and keeps the first of each kind. Threads may share it. */
final class RowLedger {
    private static final LoadReport.Reason[] REASONS = LoadReport.Reason.values();

    /** A row of the source, in its block number {@code index}. */
    record Place(int index, Block block, int row) {
        long line() {
            return block.line(row);
        }

        LoadReport.Example example() {
            String text = IntStream.range(0, block.columns().size())
                    .mapToObj(column -> block.string(row, column))
                    .collect(Collectors.joining(", "));
            return new LoadReport.Example(line(), FieldText.shorten(text));
        }
    }

    private static final Comparator<Place> FILE_ORDER =
            Comparator.comparingInt(Place::index).thenComparingInt(Place::row);

    private final ShapedTable table;
    private final boolean stopsAtFaults;
    private final long[] counts = new long[REASONS.length];
    private final Map<LoadReport.Reason, TreeSet<Place>> firsts = new EnumMap<>(LoadReport.Reason.class);
    private final Optional<MirroredLinks> mirrored;
    private long used;

    RowLedger(RowCoder coder) {
        table = coder.table();
        mirrored = MirroredLinks.matterTo(coder.axes()) ? Optional.of(new MirroredLinks(coder)) : Optional.empty();
        stopsAtFaults = coder.rules().badRows() == RowRules.BadRows.STOP;
    }

    /** The account of one block. A row that is split counts once: as used if any of its parts is. */
    final class Page {
        private final int index;
        private final ShapedBlock block;
        private final BitSet anyPartUsed = new BitSet();
        private LoadReport.@Nullable Reason[] reasons = {};

        Page(int index) {
            this.index = index;
            block = table.blocks().get(index);
            if (block.fates() != null || table.multipliesRows()) {
                reasons = block.reasons();
            }
        }

        void add(ShapedBlock.Piece piece, CodedRows rows) {
            mirrored.ifPresent(links -> links.sample(rows));
            if (!rows.anyLeftOut() && !table.multipliesRows()) {
                return;
            }
            reasons = reasons.length == 0 ? block.reasons() : reasons;
            IntUnaryOperator origins = piece.sourceRows();
            for (int row = 0; row < rows.count(); row++) {
                int origin = origins.applyAsInt(row);
                LoadReport.Reason reason = rows.reason(row);
                LoadReport.Reason earlier = reasons[origin];
                if (reason == null) {
                    anyPartUsed.set(origin);
                } else if (earlier == null || (!stops(earlier) && (stops(reason) || reason.compareTo(earlier) < 0))) {
                    reasons[origin] = reason;
                }
            }
        }

        private boolean stops(LoadReport.Reason reason) {
            return stopsAtFaults
                    && (reason == LoadReport.Reason.UNREADABLE_DATE || reason == LoadReport.Reason.UNREADABLE_NUMBER);
        }

        void close() {
            long[] repeats =
                    ShapedBlock.repeats(block.source(), table.source().reading().repeatsColumn());
            long[] leftOut = new long[REASONS.length];
            int[] seen = new int[REASONS.length];
            for (int row = 0; row < reasons.length; row++) {
                LoadReport.Reason reason = reasons[row];
                if (reason != null && (!anyPartUsed.get(row) || stops(reason))) {
                    leftOut[reason.ordinal()] += repeats.length == 0 ? 1 : repeats[row];
                    if (seen[reason.ordinal()]++ < LoadReport.LeftOut.EXAMPLES) {
                        note(reason, new Place(index, block.source(), row));
                    }
                }
            }
            count(
                    repeats.length == 0
                            ? block.source().rows()
                            : Arrays.stream(repeats).sum(),
                    leftOut);
        }
    }

    private synchronized void note(LoadReport.Reason reason, Place place) {
        TreeSet<Place> places = firsts.computeIfAbsent(reason, unused -> new TreeSet<>(FILE_ORDER));
        places.add(place);
        if (places.size() > LoadReport.LeftOut.EXAMPLES) {
            places.pollLast();
        }
    }

    private synchronized void count(long read, long[] leftOut) {
        used += read - Arrays.stream(leftOut).sum();
        Arrays.setAll(counts, reason -> counts[reason] + leftOut[reason]);
    }

    /** The links among the rows used that count double. There are none unless a network is weighed by rows or a sum. */
    MirroredLinks.Count mirrors() {
        return mirrored.map(MirroredLinks::count).orElse(new MirroredLinks.Count(0, 0));
    }

    long used() {
        return used;
    }

    Optional<Place> first(LoadReport.Reason reason) {
        return Optional.ofNullable(firsts.get(reason)).map(TreeSet::first);
    }

    List<LoadReport.LeftOut> leftOut() {
        return firsts.entrySet().stream()
                .map(entry -> new LoadReport.LeftOut(
                        entry.getKey(),
                        counts[entry.getKey().ordinal()],
                        entry.getValue().stream().map(Place::example).toList()))
                .toList();
    }
}
