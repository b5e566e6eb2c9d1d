package diamonddicing.table.internal.rollup;

import diamonddicing.cube.CellLayout;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.Totals;
import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.store.Block;

/** Works out what each row gives to one requirement. Threads may share it. */
sealed interface RequirementCoder {
    /** Fills in an amount for each row, {@link Totals#ABSENT} where it gives nothing, and leaves out the faulty rows. */
    void code(Block block, CodedRows rows, long[] amounts);

    /** Adds the facts of so many packed rows. */
    default void addFacts(CubeBuilder.Input input, int condition, long[] cells, int count, long[] amounts) {
        input.addFacts(condition, cells, count, amounts);
    }

    /** Counts rows. */
    record OfRows() implements RequirementCoder {
        @Override
        public void code(Block block, CodedRows rows, long[] amounts) {
            for (int row = 0; row < rows.count(); row++) {
                amounts[row] = rows.repeats(row);
            }
        }
    }

    /** A sum or a maximum. A row with no measure still counts for the other conditions. */
    record OfMeasure(Weigher weigher) implements RequirementCoder {
        @Override
        public void code(Block block, CodedRows rows, long[] amounts) {
            CodedRows weighed = rows.scratch(block);
            weigher.weigh(block, weighed);
            CellLayout layout = weighed.layout();
            for (int row = 0; row < rows.count(); row++) {
                LoadReport.Reason reason = weighed.reason(row);
                amounts[row] = reason == null ? layout.weight(weighed.cells(), row * layout.stride()) : Totals.ABSENT;
                if (reason != null && reason != LoadReport.Reason.MISSING_MEASURE) {
                    rows.leaveOut(row, reason);
                }
            }
        }
    }

    /** Distinct values. A row's amount is the code of its field, which may list several. */
    record OfValues(CountedValues values) implements RequirementCoder {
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
