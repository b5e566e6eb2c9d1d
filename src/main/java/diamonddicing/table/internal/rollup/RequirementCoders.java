package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.table.internal.shape.ResolvedRequirement;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** The coders of a question's requirements, and the axes that list their yardsticks. */
final class RequirementCoders {
    private final ShapedTable table;
    private final CubeSpec spec;
    private final List<Measured> measures;
    private final Map<Integer, FieldCoder> fieldOfColumn = new HashMap<>();
    private final Findings findings;

    /** By the number of the requirement, for those that need facts. */
    private final Map<Integer, Coder> coders = new TreeMap<>();

    private Axes axes;

    /** {@code own} is the cube's measure, if it has one. */
    RequirementCoders(
            ShapedTable table,
            CubeSpec spec,
            Axes plain,
            List<FieldCoder> fields,
            Optional<Measured> own,
            Findings findings,
            Progress progress) {
        this.table = table;
        this.spec = spec;
        this.findings = findings;
        measures = new ArrayList<>(own.stream().toList());
        fields.forEach(field -> fieldOfColumn.put(field.column(), field));
        axes = plain;
        for (ResolvedRequirement requirement : table.requirements()) {
            Coder coder = add(requirement, progress);
            int condition = axes.conditionCount() - 1;
            if (axes.needsFacts(condition)) {
                coders.put(condition - axes.caratCount(), coder);
            }
        }
    }

    private Coder add(ResolvedRequirement requirement, Progress progress) {
        Weighing weighing = requirement.stated().total();
        int dimension = requirement.dimension();
        if (requirement.counted().isPresent()) {
            Level level = requirement.counted().get();
            FieldCoder field = fieldOfColumn.computeIfAbsent(table.column(level), column -> {
                FieldCoder own = FieldCoder.of(table, column, spec.rules(), progress);
                findings.addAll(own.coder().findings());
                return own;
            });
            CountedValues values = new CountedValues(field, table.fault(field.column()), spec.rules());
            axes = axes.requiring(dimension, weighing, level.text(), Scale.WHOLE, values.count());
            return new Coder.OfValues(values);
        }
        if (requirement.formula().isPresent()) {
            Measured measured = measured(requirement.formula().get(), requirement.stated(), progress);
            axes = axes.requiring(
                    dimension, weighing, measured.name(), measured.weigher().scale(), 0);
            return new Coder.OfMeasure(measured.weigher());
        }
        axes = axes.requiring(dimension, weighing, "", Scale.WHOLE, 0);
        return new Coder.OfRows();
    }

    private Measured measured(Formula formula, Requirement stated, Progress progress) {
        boolean sums = stated.total() == Weighing.SUM;
        return measures.stream()
                .filter(known -> known.sums() == sums && known.formula().equals(formula))
                .findFirst()
                .orElseGet(() -> {
                    Measured fresh = Measured.of(
                            table,
                            formula,
                            spec.withWeighing(stated.total().aggregator(), stated.of()),
                            findings,
                            progress);
                    measures.add(fresh);
                    return fresh;
                });
    }

    /** Their wholes are not yet known, but those of distinct values are high enough for every value's number. */
    Axes axes() {
        return axes;
    }

    /** The cube's own comes first. */
    List<Measured> measures() {
        return measures;
    }

    void code(Block block, CodedRows rows) {
        coders.forEach((requirement, coder) -> coder.code(block, rows, rows.amounts(requirement)));
    }

    /** Adds the facts of so many packed rows, given their amounts by requirement. */
    void addFacts(CubeBuilder.Input input, long[] cells, int count, IntFunction<long[]> amounts) {
        coders.forEach((requirement, coder) ->
                coder.addFacts(input, axes.caratCount() + requirement, cells, count, amounts.apply(requirement)));
    }

    /** Works out what each row gives to one requirement. Threads may share it. */
    private sealed interface Coder {
        /** Fills in an amount for each row, {@link Totals#ABSENT} where it gives nothing, and leaves out the faulty rows. */
        void code(Block block, CodedRows rows, long[] amounts);

        /** Adds the facts of so many packed rows. */
        default void addFacts(CubeBuilder.Input input, int condition, long[] cells, int count, long[] amounts) {
            input.addFacts(condition, cells, count, amounts);
        }

        /** Counts rows. */
        record OfRows() implements Coder {
            @Override
            public void code(Block block, CodedRows rows, long[] amounts) {
                for (int row = 0; row < rows.count(); row++) {
                    amounts[row] = rows.repeats(row);
                }
            }
        }

        /** A sum or a maximum. A row with no measure still counts for the other conditions. */
        record OfMeasure(Weigher weigher) implements Coder {
            @Override
            public void code(Block block, CodedRows rows, long[] amounts) {
                CodedRows weighed = rows.scratch(block);
                weigher.weigh(block, weighed);
                CellLayout layout = weighed.layout();
                for (int row = 0; row < rows.count(); row++) {
                    LoadReport.Reason reason = weighed.reason(row);
                    amounts[row] =
                            reason == null ? layout.weight(weighed.cells(), row * layout.stride()) : Totals.ABSENT;
                    if (reason != null && reason != LoadReport.Reason.MISSING_MEASURE) {
                        rows.leaveOut(row, reason);
                    }
                }
            }
        }

        /** Distinct values. A row's amount is the code of its field, which may list several. */
        record OfValues(CountedValues values) implements Coder {
            @Override
            public void code(Block block, CodedRows rows, long[] amounts) {
                values.code(block, rows, amounts);
            }

            @Override
            public void addFacts(CubeBuilder.Input input, int condition, long[] cells, int count, long[] amounts) {
                values.forEachPlace(amounts, count, parts -> input.addFacts(condition, cells, count, parts));
            }
        }
    }
}
