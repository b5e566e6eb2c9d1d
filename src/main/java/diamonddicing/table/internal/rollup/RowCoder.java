package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Weighing;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.shape.ShapedBlock;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides, for every row of a table, which cells it belongs to or why it is left out. Threads may share it. */
public final class RowCoder implements AutoCloseable {
    private final ShapedTable table;
    private final RowRules rules;
    private final Findings findings = new Findings();
    private final List<FieldCoder> fields;
    private final @Nullable Weigher weigher;
    private final Axes axes;
    private final CellLayout layout;
    private final RequirementCoders requirements;

    /** The rules that leave rows out for what the other rows of their cell are. */
    private final List<Consumer<CodedRows>> cellRules = new ArrayList<>();

    private RowCoder(ShapedTable table, CubeSpec spec, Progress progress) {
        this.table = table;
        rules = spec.rules();
        Findings ofMeasure = new Findings();
        Optional<Measured> own = table.measure().map(formula -> Measured.of(table, formula, spec, ofMeasure, progress));
        weigher = own.map(Measured::weigher).orElse(null);
        fields = FieldCoder.allOf(table, rules, progress);
        List<DimensionCoder> coders =
                fields.stream().map(FieldCoder::coder).distinct().toList();
        findings.addAll(table.findings());
        coders.forEach(coder -> findings.addAll(coder.findings()));
        findings.addAll(ofMeasure);
        String measure = weigher == null ? "" : weigher.name();
        Scale scale = weigher == null ? Scale.WHOLE : weigher.scale();
        List<Dimension> dimensions =
                coders.stream().map(DimensionCoder::dimension).toList();
        Axes plain;
        if (table.isDirected()) {
            plain = Axes.directed(dimensions.get(0), spec.aggregator(), measure, scale);
        } else if (table.isNetwork()) {
            plain = Axes.network(dimensions.get(0), spec.aggregator(), measure, scale);
        } else {
            plain = new Axes(dimensions, spec.aggregator(), measure, scale);
        }
        requirements = new RequirementCoders(table, spec, plain, fields, own, findings, progress);
        axes = requirements.axes();
        layout = new CellLayout(axes);
    }

    /** Closing it frees the shaped rows, and not the table. */
    public static RowCoder of(StoredTable table, CubeSpec spec, Progress progress) {
        return of(table, spec, ShapedTable.Further.NONE, progress);
    }

    /** The same, with more columns in its shaped table. */
    public static RowCoder of(StoredTable table, CubeSpec spec, ShapedTable.Further further, Progress progress) {
        ShapedTable shaped = ShapedTable.of(table, spec, further, progress);
        try {
            RowCoder coder = new RowCoder(shaped, spec, progress);
            if (shaped.countsMirrorsOnce()) {
                coder.cellRules.add(new MirroredLinks(coder).reverseCopies(coder, progress));
            }
            if (spec.rules().negatives() == RowRules.Negatives.NET && coder.sums()) {
                coder.leaveOutNegativeCells(progress);
            }
            return coder;
        } catch (RuntimeException | Error e) {
            shaped.close();
            throw e;
        }
    }

    /** A cell is left out if any of its sums is below zero. */
    private void leaveOutNegativeCells(Progress progress) {
        try (Cube netted = TableRollUp.build(this, axes, new RowLedger(this), progress)) {
            IntStream.range(0, axes.conditionCount())
                    .filter(c -> axes.yardstick(c).weighing() == Weighing.SUM)
                    .mapToObj(netted::cellsOf)
                    .distinct()
                    .map(sums -> CellSet.of(netted, sums, sum -> sum < 0, axes, progress))
                    .filter(negative -> !negative.isEmpty())
                    .forEach(negative -> cellRules.add(rows -> {
                        for (int row = 0; row < rows.count(); row++) {
                            if (negative.contains(rows, row)) {
                                rows.leaveOut(row, LoadReport.Reason.NEGATIVE_CELL);
                            }
                        }
                    }));
        }
    }

    /** The cube's own measure, if it has one, and then those of its requirements. */
    List<Measured> measures() {
        return requirements.measures();
    }

    /** Whether any of them is summed. */
    public boolean sums() {
        return measures().stream().anyMatch(Measured::sums);
    }

    /** Its axes with the names to show for their values. */
    public Axes labelledAxes(Progress progress) {
        return Labels.attach(this, progress);
    }

    RequirementCoders requirements() {
        return requirements;
    }

    /** The longs that {@link CodedRows#copyRecord} takes for a row. */
    public int recordLength() {
        return layout.stride() + table.requirements().size();
    }

    /** What was decided about the columns, and what is in doubt. */
    Findings findings() {
        return findings;
    }

    RowRules rules() {
        return rules;
    }

    FieldCoder field(int field) {
        return fields.get(field);
    }

    public ShapedTable table() {
        return table;
    }

    /** The axes of the packed rows. They may list values that only left-out rows have, which the cube then omits. */
    public Axes axes() {
        return axes;
    }

    /** Reads a column of the source as the measure does, if it is a term of the measure. */
    public Optional<NumberReader> newReader(int sourceColumn) {
        return IntStream.range(
                        0,
                        table.measure().map(formula -> formula.columns().size()).orElse(0))
                .filter(term -> table.sourceColumn(table.firstTerm() + term).equals(OptionalInt.of(sourceColumn)))
                .mapToObj(this::newTermReader)
                .findFirst();
    }

    NumberReader newTermReader(int term) {
        return Objects.requireNonNull(weigher).newReader(term);
    }

    public CodedRows newRows() {
        return new CodedRows(
                layout,
                table.rows().blocks().stream().mapToInt(Block::rows).max().orElse(0),
                table.requirements().size());
    }

    /** Codes one {@link ShapedBlock.Piece}'s rows. */
    public void code(Block block, CodedRows rows) {
        rows.start(block);
        for (int f = 0; f < fields.size(); f++) {
            rows.putCodes(f, f, fields.get(f).code(block, rows.codeOfEntry()));
            for (int row = 0; fields.get(f).unreadable() >= 0 && row < rows.count(); row++) {
                if (layout.code(rows.cells(), row * layout.stride(), f)
                        == fields.get(f).unreadable()) {
                    rows.leaveOut(row, table.fault(f));
                }
            }
        }
        if (table.isNetwork()) {
            leaveOutSelfLinks(rows);
            if (!table.isDirected()) {
                rows.orderEnds();
            }
        }
        if (table.rows().reading().repeatsColumn() >= 0) {
            rows.putRepeats(table.rows().reading().repeatsColumn());
        }
        if (weigher != null) {
            weigher.weigh(block, rows);
        } else if (layout.weighted()) {
            rows.weighByRepeats();
        }
        requirements.code(block, rows);
        cellRules.forEach(rule -> rule.accept(rows));
    }

    private void leaveOutSelfLinks(CodedRows rows) {
        long[] cells = rows.cells();
        for (int row = 0, at = 0; row < rows.count(); row++, at += layout.stride()) {
            if (layout.code(cells, at, 0) == layout.code(cells, at, 1) && rows.reason(row) == null) {
                rows.leaveOut(row, LoadReport.Reason.SELF_LINK);
            }
        }
    }

    @Override
    public void close() {
        table.close();
    }
}
