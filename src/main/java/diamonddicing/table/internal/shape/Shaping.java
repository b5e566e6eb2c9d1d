package diamonddicing.table.internal.shape;

import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.TimeOfDay;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/** What can be told of a question from the names of a table's columns, before its rows are read. Lookups are read. */
public final class Shaping {
    /** What a network's one dimension is called. */
    public static final String NODE = Names.NODE;

    private static final List<RowOption> RULES = List.of(
            RowOption.RENAME,
            RowOption.LOOKUP,
            RowOption.MERGE,
            RowOption.WHERE,
            RowOption.SPLIT,
            RowOption.KEEP,
            RowOption.NETWORK,
            RowOption.DIRECTED,
            RowOption.REQUIRE,
            RowOption.LABEL);

    private Shaping() {}

    /** Whether any rule shapes the rows, other than by an exclusion. */
    public static boolean hasRules(RowRules rules) {
        return RULES.stream().anyMatch(rule -> rule.isIn(rules));
    }

    /** Refuses a name that is no column, a bad condition and a bad formula. */
    public static void check(CubeSpec spec, List<String> columns, Progress progress) {
        question(spec, columns, progress);
    }

    /** The same, and refuses to order a column of numbers or dates by a word. */
    public static void check(CubeSpec spec, Catalog catalog, Progress progress) {
        ResolvedSpec question = question(spec, catalog.names(), progress);
        for (ResolvedSpec.Filter filter : question.filters()) {
            Level level = filter.levels().get(0);
            Column column = question.columns().find(level.column());
            if (filter.shown().kind() == RowFilter.Kind.RANGE
                    && level.isPlain()
                    && column.lookUp() == null
                    && catalog.columns().get(column.source()).content() != Catalog.Content.TEXT) {
                filter.shown().conditions().stream()
                        .filter(condition -> !FieldKind.of(condition.value()).isTyped()
                                && TimeOfDay.seconds(condition.value()).isEmpty())
                        .findFirst()
                        .ifPresent(condition -> {
                            throw incomparable(condition);
                        });
            }
        }
    }

    /** The positions, from 0 and rising, of the source's columns that a question reads. It is checked on the way. */
    public static List<Integer> columnsNeeded(CubeSpec spec, List<String> columns, Progress progress) {
        return question(spec, columns, progress).sourceColumns();
    }

    /** Every name that the rules may use: the source's, renamed, and then the lookups'. */
    public static List<String> names(RowRules rules, List<String> columns, Progress progress) {
        return new Columns(columns, rules, List.of(), progress).names();
    }

    /** A source's catalog, with the same names. */
    public static Catalog catalog(Catalog source, RowRules rules, Progress progress) {
        if (!RowOption.RENAME.isIn(rules) && !RowOption.LOOKUP.isIn(rules)) {
            return source;
        }
        Columns columns = new Columns(source.names(), rules, List.of(), progress);
        Iterator<Catalog.Content> lookedUp = columns.lookups().stream()
                .flatMap(lookup -> lookup.table().offered().mapToObj(lookup.table()::content))
                .iterator();
        List<Catalog.Column> all = new ArrayList<>();
        for (Column column : columns.all()) {
            all.add(new Catalog.Column(
                    column.name(),
                    column.lookUp() == null
                            ? source.columns().get(column.source()).content()
                            : lookedUp.next()));
        }
        UnaryOperator<String> renamed =
                name -> columns.lookUp(name).map(Column::name).orElse(name);
        CubeSpec guess = source.guess();
        return new Catalog(
                all,
                guess.withDimensions(guess.dimensions().stream().map(renamed).toList())
                        .withWeighing(guess.aggregator(), renamed.apply(guess.measure())));
    }

    private static ResolvedSpec question(CubeSpec spec, List<String> columns, Progress progress) {
        return new ResolvedSpec(spec, new Columns(columns, spec.rules(), List.of(), progress));
    }

    public static InputException incomparable(Condition condition) {
        return new InputException("In the condition “" + condition.text() + "”, “" + condition.value()
                + "” is not a number or a date like those of “"
                + condition.level().text() + "”.");
    }
}
