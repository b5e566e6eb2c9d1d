package diamonddicing.gui.charts;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Sweep;
import diamonddicing.explore.Words;
import diamonddicing.export.report.Figure;
import diamonddicing.export.report.Figures;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;

/** Cells left per pass, for the current carats and for the curves kept beside them; or per step, during a replay. */
final class PassesTab implements View {
    private static final int MOST_KEPT = 5;

    private record KeptCurve(String name, Diamond diamond) {}

    private final Explorer explorer;
    private final Inspection inspection;
    private final Plot plot = Ui.named(new Plot("Cells left after each pass"), "passes");
    private final MenuButton curveMenu = Ui.named(Ui.styled(new MenuButton("Curves"), "flat", "compact"), "curves");
    private final MenuItem keep = Ui.item("Keep this curve", this::keepCurrent);
    private final MenuItem clear = Ui.item("Clear the kept curves", () -> setKept(List.of()));
    private final Staleness staleness = new Staleness(plot);
    private final Watch cube = new Watch();
    private final Watch drawn = new Watch();
    private List<KeptCurve> kept = List.of();

    PassesTab(Explorer explorer, Inspection inspection) {
        this.inspection = inspection;
        this.explorer = explorer;
        curveMenu.getItems().addAll(keep, Ui.item("Add κ, κ+1 and κ+2", this::addAroundKappa), clear);
    }

    @Override
    public Region content() {
        return plot;
    }

    @Override
    public String title() {
        return explorer.loaded().axes().isNetwork() ? "Links left" : "Cells left";
    }

    @Override
    public Optional<String> help() {
        return Optional.of(
                "What is left after each pass. " + Term.PASS.meaning() + " During a replay, the chart goes by steps.");
    }

    @Override
    public Optional<Node> tools() {
        return Optional.of(Ui.rigid(curveMenu));
    }

    @Override
    public Optional<Node> picture() {
        return explorer.results().diamond().map(diamond -> plot);
    }

    private void keepCurrent() {
        explorer.results().diamond().ifPresent(diamond -> {
            Engine engine = explorer.settings().engine();
            KeptCurve curve =
                    new KeptCurve(caratsOf(diamond) + (engine == Engine.AUTO ? "" : ", " + engine.title()), diamond);
            setKept(Stream.concat(kept.stream().skip(kept.size() < MOST_KEPT ? 0 : 1), Stream.of(curve))
                    .toList());
        });
    }

    private void addAroundKappa() {
        Loaded loaded = explorer.loaded().origin();
        Settings settings = explorer.settings();
        explorer.jobs()
                .run("Dicing around κ", progress -> Sweep.aroundKappa(loaded.cube(), settings, progress), diamonds -> {
                    if (loaded.equals(explorer.loaded().origin())) {
                        setKept(IntStream.range(0, diamonds.size())
                                .mapToObj(above -> new KeptCurve(
                                        "κ" + (above == 0 ? "" : "+" + Words.carats(loaded.axes(), above)) + ": "
                                                + Words.count(
                                                        diamonds.get(above)
                                                                .passes()
                                                                .size(),
                                                        "pass"),
                                        diamonds.get(above)))
                                .toList());
                    }
                });
    }

    private static String caratsOf(Diamond diamond) {
        List<String> carats = Arrays.stream(diamond.carats())
                .limit(diamond.axes().caratCount())
                .mapToObj(units -> Words.carats(diamond.axes(), units))
                .toList();
        return (Set.copyOf(carats).size() == 1 ? carats.get(0) : String.join(" / ", carats)) + " carats";
    }

    private void setKept(List<KeptCurve> changed) {
        kept = changed;
        explorer.refresh();
    }

    @Override
    public void refresh(boolean inView) {
        if (cube.changed(explorer.loaded().origin())) {
            kept = List.of();
        }
        if (!inView) {
            return;
        }
        Optional<Diamond> diamond = explorer.results().diamond();
        staleness.set(diamond.isEmpty() || explorer.pending().isPresent());
        keep.setDisable(diamond.isEmpty());
        clear.setDisable(kept.isEmpty());
        Optional<Trace> replayed = explorer.results().trace().filter(trace -> inspection.isReplaying());
        curveMenu.setDisable(replayed.isPresent());
        if (replayed.isPresent()) {
            if (drawn.changed(replayed, inspection.step())) {
                plot.show(StepFigure.of(replayed.get(), inspection.step()));
            }
        } else if (diamond.isPresent() && drawn.changed(diamond, kept)) {
            List<Figure.Curve> curves = new ArrayList<>();
            for (KeptCurve curve : kept) {
                curves.add(Figures.passes(curve.name(), curves.size() + 1, curve.diamond()));
            }
            curves.add(Figures.passes(kept.isEmpty() ? "" : "now", 0, diamond.get()));
            plot.show(Figures.cellsLeft(diamond.get().axes(), curves));
        }
    }
}
