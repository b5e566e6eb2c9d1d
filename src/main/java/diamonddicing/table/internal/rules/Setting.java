package diamonddicing.table.internal.rules;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Weighing;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.BothWays;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.options.Percent;
import diamonddicing.table.internal.options.RowOption;
import java.util.Optional;

/** A switch or a choice that names no column. */
public record Setting(RowOption kind, String value) implements Rule {
    @Override
    public Option option() {
        return kind.of(value);
    }

    @Override
    public String words() {
        return switch (kind) {
            case NETWORK -> "A network of undirected links";
            case DIRECTED -> "A network of directed links";
            case BOTH_WAYS -> "A link listed both ways counts " + Option.spell(option().as(BothWays.class));
            case LARGEST_PIECE -> "Only the largest piece is kept";
            case IGNORE_CASE -> "Letter case is ignored";
            case MERGE_LOOKALIKES -> "Lookalike values are merged";
            case DECIMAL_MARK -> "Numbers have a decimal " + value;
            case PERCENT -> is(Percent.HUNDREDTHS) ? "10% counts as 0.1" : "10% counts as 10";
            case DATE_ORDER -> is(DateOrder.DAY_FIRST) ? "01/02 is 1 February" : "01/02 is January 2";
            case BLANKS -> is(RowRules.Blanks.KEEP) ? "Blank is a value of its own" : "Blanks are left out";
            case NEGATIVES ->
                switch (option().as(RowRules.Negatives.class)) {
                    case STOP -> "A negative number stops a sum";
                    case SKIP -> "Negative rows are left out";
                    case NET -> "Negatives are netted in each cell";
                };
            case BAD_ROWS ->
                is(RowRules.BadRows.SKIP) ? "Unreadable rows are left out" : "An unreadable row stops the load";
            default -> String.join(" ", option().arguments());
        };
    }

    private <E extends Enum<E>> boolean is(E choice) {
        return option().as(choice.getDeclaringClass()) == choice;
    }

    /** What the choice means, where its few words do not tell it from the other choices. */
    public Optional<String> meaning() {
        return Optional.of(Refusals.SKIP_OR_NET).filter(unused -> kind == RowOption.NEGATIVES);
    }

    @Override
    public Setting renamed(Renaming renaming) {
        return this;
    }

    @Override
    public Optional<String> idleIn(RuleBook question) {
        CubeSpec spec = question.spec();
        boolean measures = spec.aggregator().needsMeasure() || spec.sums() || requires(spec, Weighing.MAX);
        return switch (kind) {
            case NEGATIVES -> RuleBook.unless(spec.sums(), "nothing is summed");
            case PERCENT -> RuleBook.unless(measures, "there is no measure");
            case DECIMAL_MARK ->
                RuleBook.unless(
                        measures
                                || !question.all(Condition.class).isEmpty()
                                || question.levelsInUse()
                                        .anyMatch(level -> level.band().isPresent()),
                        "no numbers are read");
            case BOTH_WAYS ->
                RuleBook.unless(spec.isNetwork() && !spec.isDirected(), "this is no undirected network")
                        .or(() -> RuleBook.unless(
                                spec.sums() || spec.aggregator() == Aggregator.ROWS || requires(spec, Weighing.ROWS),
                                "nothing is summed"));
            default -> Optional.empty();
        };
    }

    private static boolean requires(CubeSpec spec, Weighing total) {
        return spec.requirements().stream().anyMatch(each -> each.total() == total);
    }
}
