package diamonddicing.gui.importing;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Message;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Notice;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A file's first rows as they will be read, with the options that change how. */
final class ImportView extends VBox {
    private static final int MOST_NOTICES = 2;

    private static final String GUESS =
            " This is a guess, as the first carats will be. The menu above a column changes its role.";

    private final ImportModel model;
    private final OptionsBar options;
    private final PreviewTable table;
    private final VBox notices = Ui.named(Ui.column(), "import-notices");
    private final Label decisions = Ui.named(Ui.paragraph("", "muted", "fine"), "import-decisions");
    private final Label cube = Ui.named(Ui.paragraph(""), "import-cube");

    ImportView(ImportModel model) {
        this.model = model;
        options = new OptionsBar(model);
        table = new PreviewTable(model);
        getStyleClass().addAll("import-view", "column");
        getStylesheets()
                .add(Objects.requireNonNull(ImportView.class.getResource("importing.css"))
                        .toExternalForm());
        getChildren().addAll(options, notices, table.view(), decisions, cube);
    }

    void refresh() {
        options.refresh();
        table.refresh();
        notices.getChildren()
                .setAll(messages().limit(MOST_NOTICES).map(NoticeBox::new).toList());
        Ui.setShown(notices, !notices.getChildren().isEmpty());
        decisions.setText(model.preview().map(ImportView::describe).orElse(""));
        Ui.setShown(decisions, !decisions.getText().isEmpty() && model.failure().isEmpty());
        cube.setText(
                model.preview().isEmpty()
                        ? ""
                        : describe(model.spec())
                                + (model.isGuess() && !model.spec().dimensions().isEmpty() ? GUESS : ""));
    }

    private Stream<Message> messages() {
        if (model.failure().isPresent()) {
            return Stream.of(Message.of(Message.Level.ERROR, model.failure().get(), model::apply));
        }
        Optional<Notice> fault = model.preview()
                .flatMap(Preview::fault)
                .filter(unused -> model.spec().rules().badRows() == RowRules.BadRows.STOP);
        return Stream.concat(
                fault.stream().map(error -> Message.of(Message.Level.ERROR, explained(error), model::apply)),
                warnings()
                        .filter(warning -> !isAnswered(warning)
                                && fault.filter(error -> explains(warning, error))
                                        .isEmpty())
                        .map(warning -> Message.of(Message.Level.WARNING, warning, model::apply)));
    }

    private Stream<Notice> warnings() {
        return model.preview().stream().flatMap(preview -> preview.warnings().stream());
    }

    /** A warning with the same fixes as an error gives its cause, so the two are shown as one. */
    private Notice explained(Notice error) {
        return warnings()
                .filter(warning -> explains(warning, error))
                .findFirst()
                .map(cause -> new Notice(cause.message(), error.fixes()))
                .orElse(error);
    }

    private static boolean explains(Notice warning, Notice error) {
        return !warning.fixes().isEmpty() && error.fixes().containsAll(warning.fixes());
    }

    private boolean isAnswered(Notice warning) {
        return warning.fixes().stream()
                .anyMatch(fix -> model.spec().rules().options().containsAll(fix.options()));
    }

    private static String describe(Preview preview) {
        List<String> sentences = new ArrayList<>(preview.decisions());
        if (preview.malformed() > 0) {
            sentences.add("Not shown: " + Words.count(preview.malformed(), "malformed row") + " near the start.");
        }
        if (preview.catalog().columns().size() > PreviewTable.MOST_COLUMNS) {
            sentences.add("The first " + PreviewTable.MOST_COLUMNS + " of "
                    + Words.count(preview.catalog().columns().size(), "column") + " are shown.");
        }
        return String.join(" ", sentences);
    }

    private static String describe(CubeSpec spec) {
        if (spec.dimensions().isEmpty()) {
            return "Make at least one column a dimension.";
        }
        return (spec.isNetwork()
                        ? "The network: links " + (spec.isDirected() ? "from " : "between ")
                                + String.join(spec.isDirected() ? " to " : " and ", spec.dimensions())
                        : "The cube: " + String.join(" × ", spec.dimensions()))
                + ", "
                + switch (spec.aggregator()) {
                    case COUNT -> spec.isNetwork() ? "counting links." : "counting cells.";
                    case ROWS -> "counting rows.";
                    case SUM -> "adding up " + spec.measure() + ".";
                    case MAX -> "by the largest " + spec.measure() + ".";
                };
    }
}
