package diamonddicing.gui.lesson;

import static java.util.Objects.requireNonNull;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Prediction;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The exercise and its answer, or a prediction, with the buttons that Page Up and Page Down also press. */
@Internal
public final class LessonPane extends VBox {
    private final Lesson lesson;
    private final Prediction prediction;
    private final MenuButton place = Ui.named(Ui.styled(new MenuButton(), "flat", "compact"), "exercise");
    private final Label alone = Ui.label("Predict", "card-heading");
    private final Label title = Ui.named(Ui.paragraph("", "lesson-title"), "lesson-title");
    private final Label question = Ui.named(Ui.paragraph(""), "question");
    private final Label answer = Ui.named(Ui.paragraph("", "lesson-answer"), "answer");
    private final FlowPane rivals = Ui.named(Ui.styled(new FlowPane(), "rivals"), "rivals");
    private final Watch answered = new Watch();
    private final PredictionCard picking;
    private final Button back;
    private final Button forward;

    public LessonPane(Explorer explorer, Lesson lesson, Prediction prediction) {
        this.lesson = lesson;
        this.prediction = prediction;
        picking = new PredictionCard(explorer, prediction);
        for (Exercise exercise : Exercises.ALL) {
            place.getItems()
                    .add(Ui.item((place.getItems().size() + 1) + ". " + exercise.title(), () -> lesson.ask(exercise)));
        }
        back = Ui.named(Ui.explained(Ui.button("Back", lesson::back), "Page Up does the same"), "lesson-back");
        forward = Ui.named(
                Ui.explained(Ui.button("", lesson::forward, "accent"), "Page Down does the same"), "lesson-forward");
        Button close = Ui.named(Ui.iconButton(Feather.X, "Close", lesson::close), "lesson-close");
        ScrollPane scroll = new ScrollPane(Ui.column(title, question, answer, rivals, picking));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        HBox.setHgrow(forward, Priority.ALWAYS);
        forward.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().addAll("lesson-pane", "column");
        getStylesheets()
                .add(requireNonNull(getClass().getResource("lesson.css")).toExternalForm());
        // The buttons are at the top, where an explanation below cannot move them.
        getChildren().addAll(Ui.row(place, alone, Ui.spacer(), close), Ui.row(back, forward), scroll);
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        Optional<Exercise> exercise = lesson.exercise();
        boolean answering = lesson.phase() == Lesson.Phase.ANSWERING;
        Ui.setShown(place, exercise.isPresent() && !lesson.isAlone());
        Ui.setShown(alone, !place.isVisible());
        alone.setText(exercise.isPresent() ? "Exercise" : "Predict");
        Ui.setShown(title, exercise.isPresent());
        Ui.setShown(question, exercise.isPresent() && !prediction.isOn());
        Ui.setShown(answer, answering);
        place.setText("Exercise " + lesson.number() + " of " + Exercises.ALL.size());
        title.setText(exercise.map(Exercise::title).orElse(""));
        question.setText(exercise.map(Exercise::question).orElse(""));
        answer.setText(lesson.answer().map(Exercise.Answer::text).orElse("Working it out…"));
        if (answered.changed(lesson.answer())) {
            rivals.getChildren()
                    .setAll(lesson.answer().stream()
                            .flatMap(given -> given.rivals().stream())
                            .map(LessonPane::table)
                            .toList());
            Ui.setShown(rivals, !rivals.getChildren().isEmpty());
        }
        picking.refresh();
        back.setDisable(!lesson.canGoBack());
        forward.setText(nextMove());
    }

    private static VBox table(Rival rival) {
        GridPane grid = new GridPane();
        for (int row = 0; row < rival.lines().size(); row++) {
            for (int column = 0; column < rival.lines().get(row).size(); column++) {
                grid.add(
                        Ui.label(rival.lines().get(row).get(column), row * column == 0 ? "name" : "number"),
                        column,
                        row);
            }
        }
        return Ui.column(Ui.label(rival.caption(), "muted"), grid);
    }

    private String nextMove() {
        Optional<Prediction.Round> open = prediction.round().filter(round -> !round.marked() || !round.isLast());
        if (open.isPresent()) {
            return open.get().marked() ? "Next step" : "Check";
        }
        if (!lesson.isOpen()) {
            return "Done";
        }
        return switch (lesson.phase()) {
            case ASKING -> lesson.willPredict() ? "Predict" : "Show answer";
            case PREDICTING -> "Show answer";
            case ANSWERING -> lesson.isLast() ? "Finish" : "Next exercise";
        };
    }
}
