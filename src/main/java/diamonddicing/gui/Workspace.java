package diamonddicing.gui;

import diamonddicing.gui.charts.ChartsPane;
import diamonddicing.gui.editor.CubeEditor;
import diamonddicing.gui.headline.AdviceBar;
import diamonddicing.gui.headline.Banner;
import diamonddicing.gui.headline.Headline;
import diamonddicing.gui.headline.KeptList;
import diamonddicing.gui.headline.LoadingCard;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PieceFinder;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.lesson.Aid;
import diamonddicing.gui.lesson.Lesson;
import diamonddicing.gui.lesson.LessonPane;
import diamonddicing.gui.lesson.PredictionHeadline;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Prediction;
import diamonddicing.gui.settings.SettingsPane;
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
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Settings on the left, the answer over its picture in the middle, detail on the right. */
final class Workspace extends BorderPane {

    private static final double CHARTS_SHARE = 0.26;

    private static final double CHARTS_SHARE_IN_LESSON = 0.42;

    private final Explorer explorer;
    private final Appearance appearance;
    private final Inspection inspection;
    private final Lesson lesson;
    private final SettingsPane settings;
    private final Headline headline;
    private final PredictionHeadline question;
    private final StagePane stage;
    private final ValuesPane values;
    private final ChartsPane charts;
    private final VBox left;
    private final SideColumn keptColumn;
    private final SideColumn lessonColumn;
    private final WhyCard floatingWhy;
    private final Split answer;
    private final Split columns;
    private final Watch cube = new Watch();
    private final Watch folding = new Watch();

    Workspace(Explorer explorer, KappaFinder finder, Desk desk, Appearance appearance, CubeEditor editor) {
        this.explorer = explorer;
        this.appearance = appearance;
        inspection = new Inspection(explorer);
        lesson = new Lesson(explorer, inspection, this::provide);
        PieceFinder pieces = new PieceFinder(explorer);
        settings = new SettingsPane(explorer, finder, desk, inspection);
        headline = new Headline(explorer, inspection, pieces);
        question = new PredictionHeadline(explorer, inspection.prediction());
        stage = new StagePane(explorer, inspection, desk, editor, pieces);
        values = new ValuesPane(explorer, inspection, desk);
        charts = new ChartsPane(explorer, finder, desk, inspection);
        keptColumn = Ui.growing(new SideColumn(explorer, inspection, new KeptList(explorer, inspection)));
        lessonColumn = Ui.styled(
                new SideColumn(explorer, inspection, new LessonPane(explorer, lesson, inspection.prediction())),
                "teaching");
        floatingWhy = Ui.styled(new WhyCard(explorer, inspection), "floating");
        floatingWhy.setMaxHeight(USE_PREF_SIZE);
        StackPane.setAlignment(floatingWhy, Pos.BOTTOM_RIGHT);
        DeckButtons.addFill(stage.deck(), "fill-picture", appearance);
        DeckButtons.addFill(charts.deck(), "fill-chart", appearance);
        DeckButtons.addFold(charts.deck(), appearance);

        answer = new Split(Orientation.VERTICAL, stage, charts, height -> 1 - chartsShare(height));
        StackPane middle = Ui.styled(new StackPane(answer.pane(), floatingWhy), "answer-column");
        columns = new Split(Orientation.HORIZONTAL, middle, values, width -> 1 - values.shareOf(width));
        LoadingCard loading = new LoadingCard(explorer);
        loading.visibleProperty().addListener((property, old, shown) -> Ui.setStale(columns.pane(), shown));
        VBox notices = Ui.named(
                new VBox(
                        new Banner(explorer.messages()),
                        new AdviceBar(explorer, finder, inspection, lesson::hidesKappa)),
                "notices");
        notices.setMinHeight(USE_PREF_SIZE);
        StackPane results = Ui.growing(new StackPane(columns.pane(), loading));
        results.setMinSize(0, 0);
        results.setPrefSize(0, 0);
        VBox centre = new VBox(headline, question, notices, results);
        centre.setMinSize(0, 0);
        left = Ui.styled(new VBox(settings, keptColumn), "left-column");
        left.setMinHeight(0);
        getStyleClass().add("workspace");
        setLeft(left);
        setCenter(centre);
        setRight(lessonColumn);

        Stream.of(appearance.chartsShown(), appearance.valuesShown(), appearance.presenting(), appearance.filling())
                .forEach(choice -> choice.addListener((property, old, now) -> arrange()));
        values.prefWidthProperty().addListener((property, old, width) -> columns.fit());
        explorer.onChange(this::arrange);
    }

    private double chartsShare(double height) {
        if (!appearance.chartsShown().get()) {
            return 0;
        }
        // A split pane takes no account of tabs and tools that need two lines.
        return Math.max(
                lesson.isOpen() ? CHARTS_SHARE_IN_LESSON : CHARTS_SHARE,
                (charts.minHeight(charts.getWidth()) + 4) / height);
    }

    /** While a class thinks, the panes that would tell it the answer are put away. */
    private void arrange() {
        appearance.setTeaching(lesson.isOpen());
        boolean predicting = inspection.prediction().isOn();
        boolean presenting = appearance.presenting().get();
        boolean filled = appearance.filling().get().isPresent();
        boolean withValues = appearance.valuesShown().get() && !lesson.isActive() && !filled;
        boolean withList = presenting && !withValues && !lesson.isActive() && !filled;
        if (cube.changed(explorer.loaded().origin())) {
            columns.reset();
        }
        arrangePictures(predicting, presenting);
        columns.show(true, withValues);
        keptColumn.show(withList);
        lessonColumn.show(lesson.isActive() && !filled);
        VBox.setVgrow(settings, withList ? Priority.NEVER : Priority.ALWAYS);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("predicting"), predicting);
        Ui.setShown(left, !filled);
        Ui.setShown(headline, !predicting && !filled);
        Ui.setShown(question, predicting);
        Ui.setShown(
                floatingWhy,
                !withValues
                        && !withList
                        && !lessonColumn.isVisible()
                        && inspection.selected().isPresent());

        settings.setCompact(presenting);
        settings.setKappaHidden(lesson.hidesKappa() || predicting);
        settings.setDisable(explorer.isOpening());
    }

    /** At a desk the charts stand under the stage, or fold to their tabs. At a projector there is room for one picture. */
    private void arrangePictures(boolean predicting, boolean presenting) {
        Optional<Deck> filling = appearance.filling().get();
        boolean wanted = appearance.chartsShown().get();
        boolean chartAlone = !predicting && filling.map(charts.deck()::equals).orElse(presenting && wanted);
        boolean both = !predicting && !presenting && filling.isEmpty() && (wanted || !lesson.isOpen());
        boolean folded = !chartAlone && !wanted;
        answer.show(!chartAlone, chartAlone || both);
        charts.deck().setFolded(folded);
        charts.setMaxHeight(folded ? USE_PREF_SIZE : Double.MAX_VALUE);
        if (folding.changed(folded, lesson.isOpen())) {
            answer.reset();
        }
    }

    private void provide(Aid aid) {
        appearance.chartsShown().set(aid == Aid.PASSES_CHART || aid == Aid.SWEEP_CHART);
        stage.showUsualView();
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

    StagePane stage() {
        return stage;
    }

    /** What a presenter's clicker does: it steps the lesson or a prediction, and otherwise the replay. */
    void step(boolean forward) {
        if (!lesson.isActive()) {
            stage.cascade().step(forward ? 1 : -1);
        } else if (forward) {
            lesson.forward();
        } else {
            lesson.back();
        }
    }

    /** Ends the innermost of the things that Esc can end, one for each press. */
    void escape() {
        if (appearance.filling().get().isPresent()) {
            appearance.filling().set(Optional.empty());
        } else if (inspection.prediction().isOn()) {
            inspection.prediction().setOn(false);
        } else if (explorer.jobs().running().getValue() != null) {
            explorer.jobs().cancel();
        } else if (inspection.selected().isPresent()) {
            inspection.deselect();
        } else {
            appearance.presenting().set(false);
        }
    }

    void searchValues() {
        appearance.filling().set(Optional.empty());
        appearance.valuesShown().set(true);
        values.focusSearch();
    }

    void copyValues() {
        values.copy();
    }
}
