package diamonddicing.table.internal.shape;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Optional;

/** A question, for rows that lie elsewhere. A database asks it what to fetch, and what the filters make of a value. */
public final class Outline {
    private final ResolvedSpec question;

    /** A filter, and what it looks at: one level, or both ends of a link. */
    public record Filter(RowFilter shown, List<Level> levels) {}

    /** Refuses a name that is no column, a bad condition and a bad formula. */
    public Outline(CubeSpec spec, List<String> columns, Progress progress) {
        question = new ResolvedSpec(spec, new Columns(columns, spec.rules(), List.of(), progress));
    }

    public RuleBook book() {
        return question.book();
    }

    public List<Level> dimensions() {
        return question.dimensions();
    }

    public boolean isNetwork() {
        return question.isNetwork();
    }

    public Optional<Formula> measure() {
        return question.measure();
    }

    public List<ResolvedRequirement> requirements() {
        return question.requirements();
    }

    /** In the order in which they apply. */
    public List<Filter> filters() {
        return question.filters().stream()
                .map(filter -> new Filter(filter.shown(), filter.levels()))
                .toList();
    }

    /** The positions, from 0 and rising, of the source's columns that it reads. */
    public List<Integer> sourceColumns() {
        return question.sourceColumns();
    }

    /** The position of the source's column that a name stands for, or is looked up by. */
    public int source(String typed) {
        return question.columns().find(typed).source();
    }

    /** What the source's column at a position is called, after any renaming. */
    public String name(int source) {
        return question.columns().names().get(source);
    }

    /** Tells of all the shaping but the filters and the lookups. */
    public void describe(Findings findings) {
        ShapingWords.describe(question, findings);
    }

    /** {@code values} has one column: the distinct texts of the level's, which show how its numbers and dates are written. */
    public Judge judge(RowFilter filter, Level level, StoredTable values, Findings findings, Progress progress) {
        RowRules reading = new RowRules(question.rules().options().stream()
                .filter(RowOption.DATE_ORDER::is)
                .toList());
        List<String> alone = List.of(level.column());
        ResolvedSpec ofValues = new ResolvedSpec(
                new CubeSpec(alone, Aggregator.COUNT, "", reading), new Columns(alone, reading, List.of(), progress));
        ColumnReaders readers = new ColumnReaders(values, ofValues, findings, progress);
        Field field = new Field(level, ofValues, readers, new Findings());
        return new Judge(filter, new FieldTest(filter, field, reading, readers));
    }

    /** One filter on one column, under no rule that merges, splits or looks up its values. */
    public static final class Judge {
        private final RowFilter filter;
        private final FieldTest test;

        private Judge(RowFilter filter, FieldTest test) {
            this.filter = filter;
            this.test = test;
        }

        /** Why a row with this field is left out, if it is. */
        public Optional<LoadReport.Reason> of(String field) {
            return switch (test.judge(FieldText.clean(field))) {
                case PASSES -> Optional.empty();
                case FAILS -> Optional.of(filter.reason());
                case NOT_A_NUMBER -> Optional.of(LoadReport.Reason.UNREADABLE_NUMBER);
                case NOT_A_DATE -> Optional.of(LoadReport.Reason.UNREADABLE_DATE);
            };
        }

        /** Whether some field judged so far had this value of the filter's list. */
        public boolean hasMatched(String value) {
            return test.hasMatched(value);
        }
    }
}
