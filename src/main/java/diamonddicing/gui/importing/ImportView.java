package diamonddicing.gui.importing;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Message;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A file's first rows as they will be read, with the options that change how. */
final class ImportView extends VBox {
    private static final int MOST_NOTICES = 2;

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
        cube.setText(model.preview().isEmpty() ? "" : describe(model.spec()));
    }

    private Stream<Message> messages() {
        if (model.failure().isPresent()) {
            return Stream.of(Message.of(Message.Level.ERROR, model.failure().get(), model::apply));
        }
        return model.preview().stream()
                .flatMap(preview -> Stream.concat(
                        preview.fault().stream()
                                .filter(fault -> model.spec().rules().badRows() == RowRules.BadRows.STOP)
                                .map(fault -> Message.of(Message.Level.ERROR, fault, model::apply)),
                        preview.warnings().stream()
                                .map(warning -> Message.of(Message.Level.WARNING, warning, model::apply))));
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
        return "The cube: " + String.join(" × ", spec.dimensions()) + ", "
                + switch (spec.aggregator()) {
                    case COUNT -> "counting cells.";
                    case ROWS -> "counting rows.";
                    case SUM -> "adding up " + spec.measure() + ".";
                    case MAX -> "by the largest " + spec.measure() + ".";
                };
    }
}
