package diamonddicing.gui;

import diamonddicing.gui.charts.ChartsPane;
import diamonddicing.gui.headline.Banner;
import diamonddicing.gui.headline.Headline;
import diamonddicing.gui.headline.LoadingCard;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.lesson.Aid;
import diamonddicing.gui.lesson.Lesson;
import diamonddicing.gui.lesson.PredictionHeadline;
import diamonddicing.gui.matrix.MatrixPane;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.internal.Prediction;
import diamonddicing.gui.settings.SettingsPane;
import diamonddicing.gui.shaping.ValueMenu;
import diamonddicing.gui.values.ValuesPane;
import diamonddicing.gui.values.WhyCard;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Settings on the left, the answer in the middle, detail on the right. */
final class Workspace extends BorderPane {
    private static final double MATRIX_SHARE = 0.64;

    private static final double MATRIX_SHARE_BESIDE_MAP = 0.42;
    private static final double MATRIX_SHARE_IN_LESSON = 0.55;

    private final Explorer explorer;
    private final Appearance appearance;
    private final Inspection inspection;
    private final Lesson lesson;
    private final SettingsPane settings;
    private final Headline headline;
    private final PredictionHeadline question;
    private final MatrixPane matrix;
    private final ValuesPane values;
    private final ChartsPane charts;
    private final SideColumn side;
    private final WhyCard floatingWhy;
    private final Split answer;
    private final Split columns;
    private final Watch cube = new Watch();

    Workspace(Explorer explorer, KappaFinder finder, Desk desk, Appearance appearance) {
        this.explorer = explorer;
        this.appearance = appearance;
        inspection = new Inspection(explorer);
        lesson = new Lesson(explorer, inspection, this::provide);
        settings = new SettingsPane(explorer, finder, desk);
        headline = new Headline(explorer, finder);
        question = new PredictionHeadline(explorer, inspection.prediction());
        matrix = new MatrixPane(explorer, inspection);
        matrix.setValueMenu(
                slice -> ValueMenu.items(explorer, desk, explorer.loaded().axes(), slice));
        values = new ValuesPane(explorer, inspection, desk);
        charts = new ChartsPane(explorer, finder, desk);
        side = new SideColumn(explorer, inspection, lesson);
        floatingWhy = Ui.styled(new WhyCard(explorer, inspection), "floating");
        floatingWhy.setMaxHeight(USE_PREF_SIZE);
        StackPane.setAlignment(floatingWhy, Pos.BOTTOM_RIGHT);

        answer = new Split(Orientation.VERTICAL, matrix, charts, this::matrixShare);
        VBox middle = Ui.styled(new VBox(headline, question, Ui.growing(answer.pane())), "answer-column");
        columns = new Split(
                Orientation.HORIZONTAL, new StackPane(middle, floatingWhy), values, width -> 1 - values.shareOf(width));
        BorderPane results = new BorderPane(columns.pane());
        results.setRight(side);
        results.setMinSize(0, 0);
        LoadingCard loading = new LoadingCard(explorer);
        loading.visibleProperty().addListener((property, old, shown) -> Ui.setStale(columns.pane(), shown));
        getStyleClass().add("workspace");
        setLeft(settings);
        setCenter(new VBox(new Banner(explorer.messages()), Ui.growing(new StackPane(results, loading))));

        Stream.of(appearance.chartsShown(), appearance.valuesShown(), appearance.presenting())
                .forEach(choice -> choice.addListener((property, old, now) -> arrange()));
        values.prefWidthProperty().addListener((property, old, width) -> columns.fit());
        charts.wantsRoom().addListener((property, old, wanted) -> answer.reset());
        explorer.onChange(this::arrange);
    }

    private double matrixShare(double height) {

        if (charts.wantsRoom().get()) {
            return MATRIX_SHARE_BESIDE_MAP;
        }
        // In a low window the charts give way first, down to their least height.
        return Math.max(lesson.isOpen() ? MATRIX_SHARE_IN_LESSON : MATRIX_SHARE, 1.6 * matrix.getMinHeight() / height);
    }

    /** While a class thinks, the panes that would tell it the answer are put away. */
    private void arrange() {
        boolean predicting = inspection.prediction().isOn();
        boolean presenting = appearance.presenting().get();
        appearance.setTeaching(lesson.isOpen());
        boolean withCharts = appearance.chartsShown().get();
        boolean withValues = appearance.valuesShown().get() && !lesson.isActive();
        if (cube.changed(explorer.loaded().origin())) {
            columns.reset();
        }
        answer.showSecond(withCharts && !predicting);
        columns.showSecond(withValues);
        side.arrange(presenting && !withValues);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("predicting"), predicting);
        Ui.setShown(headline, !predicting);
        Ui.setShown(question, predicting);
        Ui.setShown(
                floatingWhy,
                !withValues && !side.isVisible() && inspection.selected().isPresent());
        settings.setDisable(explorer.isOpening());
    }

    private void provide(Aid aid) {
        appearance.chartsShown().set(aid == Aid.PASSES_CHART || aid == Aid.SWEEP_CHART);
        switch (aid) {
            case SLIDER -> Platform.runLater(this::focusSlider);
            case PASSES_CHART -> charts.showPasses();
            case SWEEP_CHART -> charts.showSweep();
            case NONE, SHORTCUT -> {}
        }
    }

    void focusSlider() {
        // The cards are inside a scroll pane, which holds no nodes until it has its skin.
        settings.applyCss();
        Optional.ofNullable(settings.lookup("#slider-0")).ifPresent(Node::requestFocus);
    }

    Lesson lesson() {
        return lesson;
    }

    Prediction prediction() {
        return inspection.prediction();
    }

    /** What a presenter's clicker does: it steps the lesson or a prediction, and otherwise the replay. */
    void step(boolean forward) {
        if (!lesson.isActive()) {
            matrix.stepReplay(forward ? 1 : -1);
        } else if (forward) {
            lesson.forward();
        } else {
            lesson.back();
        }
    }

    void searchValues() {
        appearance.valuesShown().set(true);
        values.focusSearch();
    }

    void copyValues() {
        values.copy();
    }

    void togglePlay() {
        matrix.togglePlay();
    }
}
