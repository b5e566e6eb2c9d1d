package diamonddicing.gui.compare;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Extent;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.compare.Changes;
import diamonddicing.explore.internal.compare.Snapshot;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.reading.Attempt;
import diamonddicing.gui.reading.Held;
import diamonddicing.gui.reading.Sheet;
import diamonddicing.gui.reading.SheetView;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Who stayed, left and entered: since a baseline was kept, or if some values were gone. */
@Internal
public final class CompareView extends SheetView {
    private static final int NAMED = 2;
    private static final String INVITATION =
            "Keep this diamond as a baseline. Then change the carats, a rule or the file,"
                    + " and see here who stayed, who left and who entered, and why.";

    /** Either a baseline, or some slices to do without. */
    private record Asked(
            Loaded loaded, Settings settings, @Nullable Snapshot baseline, List<Integer> gone) {}

    private final Explorer explorer;
    private final Held<LoadedCube> cubeWithout;
    private final Derived<Asked, Attempt<ChangeList>> changes;
    private final Label sentence = Ui.named(Ui.paragraph("", "reading-sentence"), "compare-sentence");
    private final Label sides = Ui.named(Ui.paragraph("", "muted", "fine"), "compare-sides");
    private final ChangeBars bars = Ui.named(new ChangeBars(), "change-bars");
    private final ChangeTable table;
    private final VBox summary = Ui.column(sentence, sides, bars);
    private final Button act = Ui.named(Ui.button("", this::act, "flat", "compact"), "compare-act");
    private final Button end = Ui.named(Ui.iconButton(Feather.X, "End this comparison", this::end), "compare-clear");
    private final Node tools = Ui.styled(Ui.row(act, end), "tight");
    private final Sheet sheet;
    private final Watch cube = new Watch();
    private final Watch shown = new Watch();
    private @Nullable Snapshot baseline;
    private List<Integer> gone = List.of();

    /** {@code show} brings a view to the front. */
    public CompareView(Explorer explorer, Inspection inspection, Consumer<View> show) {
        super("Compare", "Who stayed, left and entered since a baseline, and why?");
        this.explorer = explorer;
        cubeWithout = new Held<>(explorer, LoadedCube::close);
        changes = explorer.jobs().derive("Comparing", Derived.Urgency.VIEW, this::compute);
        table = new ChangeTable(explorer, inspection);
        sheet = new Sheet(explorer, "compare", Ui.styled(Ui.column(summary, Ui.growing(table)), "reading-body"));
        inspection.answerWhatIfGone(slices -> {
            gone = Arrays.stream(slices).boxed().toList();
            explorer.jobs().resume();
            show.accept(this);
        });
    }

    private Attempt<ChangeList> compute(Asked asked, Progress progress) {
        return Attempt.of(() -> {
            Snapshot now = snapshot(asked.loaded(), asked.settings(), progress);
            if (asked.baseline() != null) {
                return new ChangeList(Changes.between(asked.baseline(), now), "");
            }
            Axes axes = asked.loaded().axes();
            Settings without = without(now.settings(), axes, asked.gone());
            LoadedCube smaller = cubeWithout.get(
                    List.of(asked.loaded(), asked.gone()),
                    () -> asked.loaded().dataset().load(without.spec(), progress));
            List<String> named = asked.gone().stream()
                    .limit(NAMED)
                    .map(slice -> Nouns.named(axes, slice))
                    .toList();
            return new ChangeList(
                    Changes.between(now, Snapshot.of(smaller, without, progress)),
                    Words.list(named, asked.gone().size()));
        });
    }

    private static Snapshot snapshot(Loaded loaded, Settings settings, Progress progress) {
        return Snapshot.of(loaded.cube(), settings.withEngine(Engine.AUTO), progress);
    }

    private static Settings without(Settings settings, Axes axes, List<Integer> slices) {
        return Snapshot.without(
                settings, axes, slices.stream().mapToInt(Integer::intValue).toArray());
    }

    @Override
    protected Parts parts() {
        return new Parts(sheet, tools, summary);
    }

    /** Keeps the baseline. After a "what if", it first does for good what was only supposed. */
    private void act() {
        Loaded loaded = explorer.loaded();
        Settings settings = explorer.settings();
        List<Integer> leaving = gone;
        explorer.jobs().run("Keeping the baseline", progress -> snapshot(loaded, settings, progress), kept -> {
            baseline = kept;
            if (!leaving.isEmpty() && explorer.loaded().equals(loaded)) {
                explorer.change(without(explorer.intended(), loaded.axes(), leaving));
            }
        });
    }

    private void end() {
        baseline = gone.isEmpty() ? null : baseline;
        gone = List.of();
        explorer.refresh();
    }

    @Override
    public void refresh(boolean inView) {
        if (cube.changed(explorer.loaded())) {
            gone = List.of();
        }
        boolean comparing = baseline != null || !gone.isEmpty();
        changes.want(
                inView && comparing
                        ? new Asked(explorer.loaded(), explorer.settings(), gone.isEmpty() ? baseline : null, gone)
                        : null);
        act.setText(gone.isEmpty() ? "New baseline" : gone.size() == 1 ? "Leave it out" : "Leave them out");
        Ui.setShown(tools, comparing);
        if (inView && comparing) {
            sheet.show(changes, "Comparing…")
                    .filter(list -> shown.changed(list))
                    .ifPresent(this::show);
        } else if (inView) {
            sheet.say(
                    INVITATION,
                    INVITATION,
                    () -> List.of(Ui.named(Ui.button("Keep as the baseline", this::act, "accent"), "keep-baseline")));
        }
    }

    private void show(ChangeList list) {
        Changes found = list.changes();
        String left = found.counts(Changes.Kind.LEFT);
        if (list.supposedGone().isEmpty()) {
            sentence.setText("Since the baseline, "
                    + Character.toLowerCase(found.sentence().charAt(0))
                    + found.sentence().substring(1));
            sides.setText("Baseline: " + describe(found.before(), found.after()) + "\nNow: "
                    + describe(found.after(), found.before()));
        } else {
            String entered = found.counts(Changes.Kind.ENTERED);
            sentence.setText("Without " + list.supposedGone() + ", the diamond would lose "
                    + (left.isEmpty() ? "nothing" : left) + (entered.isEmpty() ? "" : ", and gain " + entered) + ".");
            sides.setText("Nothing has been changed. There would be "
                    + Words.share(
                            found.before().diamond().start(),
                            found.after().diamond().kept().cells(),
                            found.after().diamond().kept().total())
                    + ".");
        }
        bars.show(found);
        table.show(list);
    }

    /** A side's sentence, with its table and its rules where the other side's differ. */
    private static String describe(Snapshot side, Snapshot other) {
        Settings settings = side.settings();
        List<String> own = Stream.concat(
                        Stream.of(settings.source())
                                .filter(source ->
                                        !source.equals(other.settings().source()))
                                .map(source -> Words.value(source.title())),
                        settings.spec().effective().rules().options().stream()
                                .filter(rule -> !other.settings()
                                        .spec()
                                        .effective()
                                        .rules()
                                        .options()
                                        .contains(rule))
                                .map(rule -> Words.value((rule.name() + " " + rule.value()).strip())))
                .toList();
        return Sentence.of(
                        settings, side.axes(), Extent.of(side.diamond().kept()).values())
                + (own.isEmpty()
                        ? ""
                        : " (" + Words.list(own.subList(0, Math.min(NAMED, own.size())), own.size()) + ")");
    }
}
