package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Totals;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.values.Lookalikes;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Numbers the values of a level whose distinct values a requirement counts. A blank is none. Threads may share it. */
final class CountedValues {
    private final FieldCoder field;
    private final LoadReport.Reason fault;
    private final int blank;
    private final BitSet unreadable = new BitSet();

    /** For the code of each field, the numbers of the values that it lists. Empty if no field lists several. */
    private final int[][] parts;

    private final int count;

    CountedValues(FieldCoder field, LoadReport.Reason fault, RowRules rules) {
        this.field = field;
        this.fault = fault;
        List<String> fields = field.coder().dimension().values();
        blank = field.coder().dimension().codeOf("");
        if (field.unreadable() >= 0) {
            unreadable.set(field.unreadable());
        }
        boolean lists =
                RowOption.SPLIT.isIn(rules) && fields.stream().anyMatch(text -> text.contains(ShapedTable.PARTS));
        parts = new int[lists ? fields.size() : 0][];
        Map<String, Integer> numbers = new HashMap<>();
        UnaryOperator<String> key = Lookalikes.key(rules);
        for (int code = 0; code < parts.length; code++) {
            List<String> listed = ShapedTable.values(fields.get(code));
            unreadable.set(code, listed.contains(ShapedTable.UNREADABLE));
            parts[code] = listed.stream()
                    .map(FieldText::clean)
                    .filter(value -> !value.isEmpty())
                    .mapToInt(value -> numbers.computeIfAbsent(key.apply(value), unseen -> numbers.size()))
                    .toArray();
        }
        count = lists ? numbers.size() : fields.size();
    }

    /** Every value's number is below this. */
    int count() {
        return count;
    }

    /** Gives each row the code of its field. */
    void code(Block block, CodedRows rows, long[] amounts) {
        field.code(block, rows.codeOfEntry());
        rows.readCodes(field.column(), amounts);
        boolean anyUnreadable = !unreadable.isEmpty();
        for (int row = 0; row < rows.count(); row++) {
            if (amounts[row] < 0 || amounts[row] == blank) {
                amounts[row] = Totals.ABSENT;
            } else if (anyUnreadable && unreadable.get((int) amounts[row])) {
                rows.leaveOut(row, fault);
            }
        }
    }

    /** Turns the codes of so many rows into the numbers of their first values, then of their second, and so on. */
    void forEachPlace(long[] codes, int rows, Consumer<long[]> taker) {
        if (parts.length == 0) {
            taker.accept(codes);
            return;
        }
        long[] numbers = new long[rows];
        for (int place = 0, longest = 1; place < longest; place++) {
            for (int row = 0; row < rows; row++) {
                int listed = codes[row] == Totals.ABSENT ? 0 : parts[(int) codes[row]].length;
                numbers[row] = place < listed ? parts[(int) codes[row]][place] : Totals.ABSENT;
                longest = Math.max(longest, listed);
            }
            taker.accept(numbers);
        }
    }
}
