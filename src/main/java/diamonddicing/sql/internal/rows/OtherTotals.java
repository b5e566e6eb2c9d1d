package diamonddicing.sql.internal.rows;

import diamonddicing.cube.Aggregator;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Listing;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Rule;
import diamonddicing.work.Progress;
import java.util.List;

/** Values such as "Total" in the columns that are no dimension. A database does not send those, so a sample has to do. */
public final class OtherTotals {
    private OtherTotals() {}

    /** Whether there is anything to look for. */
    public static boolean arePossible(Choice choice) {
        return choice.spec().aggregator() != Aggregator.COUNT && !names(choice).isEmpty();
    }

    private static List<String> names(Choice choice) {
        return choice.source().columns().stream()
                .filter(column -> column.kind() == ColumnKind.TEXT)
                .map(column -> choice.at(column.place()))
                .filter(column -> !choice.dimensions().contains(column))
                .map(SourceColumn::name)
                .toList();
    }

    /** The warnings about them that a file of the sample's rows would give. */
    public static List<Notice> in(Table sample, Choice choice, Progress progress) {
        List<String> names = names(choice);
        RowRules lenient = choice.spec().rules().with(RowOption.BAD_ROWS.of(RowRules.BadRows.SKIP));
        try {
            RollUp rolled = RollUp.of(
                    sample,
                    choice.spec().withRules(lenient).withRequirements(List.of()).withWeighing(Aggregator.ROWS, ""),
                    progress);
            rolled.cube().close();
            return rolled.report().warnings().stream()
                    .filter(warning -> warning.fixes().stream()
                            .flatMap(fix -> fix.options().stream())
                            .map(option -> Rule.parse(
                                    option,
                                    Names.after(
                                            choice.spec().rules(),
                                            choice.source().columns().stream()
                                                    .map(column -> choice.at(column.place())
                                                            .name())
                                                    .toList())))
                            .anyMatch(rule -> rule instanceof Listing listed
                                    && !listed.keeps()
                                    && names.contains(listed.level().column())))
                    .toList();
        } catch (InputException undecided) {
            // A sample may leave open what the whole table settles, such as the order of day and month.
            return List.of();
        }
    }
}
