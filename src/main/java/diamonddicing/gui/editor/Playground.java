package diamonddicing.gui.editor;

import diamonddicing.cube.Aggregator;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.explore.TypedSource;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a sheet in the window in place of the cube, as one step of undo, and says who fell or returned. */
final class Playground {
    private static final String TYPED = "typed cube.csv";
    private static final String CHANGED = " (changed).csv";
    private static final int NAMED = 3;

    private record Change(Source source, List<List<String>> keptBefore, Consumer<String> listener) {}

    private final Explorer explorer;
    private @Nullable Change awaited;

    Playground(Explorer explorer) {
        this.explorer = explorer;
        explorer.onChange(this::tell);
    }

    /** Empty unless the cube on show is small enough to be changed by hand. */
    Optional<Sheet> sheet() {
        return canChange() ? Optional.of(Sheet.of(explorer.loaded().cells())) : Optional.empty();
    }

    boolean canChange() {
        return explorer.loaded().origin().isLocal()
                && Sheet.canHold(explorer.loaded().axes());
    }

    /** A new cube, weighed by its sums, at 1 carat. */
    void start(Sheet sheet, Runnable onShown) {
        CubeSpec spec = new CubeSpec(
                sheet.titles().subList(0, 2), Aggregator.SUM, sheet.titles().get(2), RowRules.DEFAULT);
        explorer.open(Settings.of(sheet.toSource(TYPED), spec).withCarats(List.of(BigDecimal.ONE)), false, onShown);
    }

    /** The same question of other cells. The sheet's cells have passed any filters already, so those go. */
    void change(Sheet sheet, Consumer<String> onOutcome) {
        Settings now = explorer.intended();
        String title = now.source() instanceof TypedSource
                ? now.source().title()
                : now.source().title().replaceFirst("(\\.\\w{1,7}){1,2}$", "") + CHANGED;
        TypedSource source = sheet.toSource(title);
        if (source.equals(now.source())) {
            return;
        }
        CubeSpec spec = new CubeSpec(
                sheet.titles().subList(0, 2),
                now.spec().aggregator() == Aggregator.ROWS
                        ? Aggregator.SUM
                        : now.spec().aggregator(),
                sheet.titles().get(2),
                new RowRules(now.spec().rules().options().stream()
                        .filter(rule -> RowOption.NEGATIVES.is(rule) || RowOption.REQUIRE.is(rule))
                        .toList()));
        awaited = explorer.results()
                .diamond()
                .map(before -> new Change(source, kept(before), onOutcome))
                .orElse(null);
        explorer.open(
                new Settings(source, spec, now.carats(), now.linked(), now.pinned(), now.engine()), false, () -> {});
    }

    private void tell() {
        Change change = awaited;
        Optional<Diamond> after = explorer.results().diamond();
        if (change != null && after.isPresent() && explorer.settings().source().equals(change.source())) {
            awaited = null;
            change.listener().accept(difference(change.keptBefore(), kept(after.get())));
        }
    }

    private static List<List<String>> kept(Diamond diamond) {
        return IntStream.range(0, diamond.axes().dimensionCount())
                .mapToObj(d -> diamond.values(d).stream().map(Words::value).toList())
                .toList();
    }

    private static String difference(List<List<String>> before, List<List<String>> after) {
        String told = String.join(
                " ",
                Stream.of(only(before, after, " falls.", " fall."), only(after, before, " returns.", " return."))
                        .flatMap(Optional::stream)
                        .toList());
        return told.isEmpty() ? "The same values are kept." : told;
    }

    private static Optional<String> only(List<List<String>> in, List<List<String>> notIn, String one, String many) {
        List<String> names = IntStream.range(0, in.size())
                .boxed()
                .flatMap(d -> in.get(d).stream().filter(name -> !notIn.get(d).contains(name)))
                .map(Words::quoted)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Words.list(names.stream().limit(NAMED).toList(), names.size())
                        + (names.size() == 1 ? one : many));
    }
}
