package diamonddicing.gui.headline;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.gui.database.HomeNote;
import diamonddicing.gui.kit.PieceFinder;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Typeface;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Outcome;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;

/** The diamond's size and share, and the answer in the table's own words; or, during a replay, what is left at that step. */
public final class Headline extends VBox {
    /** As in the stylesheet. */
    private static final double LARGEST_EMS = 1.6;

    private static final int MOST_LINES = 3;
    private static final double LINE_EMS = 1.3;

    private static final Pattern BILLIONS = Pattern.compile("\\d{1,3}(,\\d{3}){3,}(\\.\\d+)?");

    private final Explorer explorer;
    private final Inspection inspection;
    private final PieceNote pieces;
    private final Label size = Ui.named(Ui.label("", "headline-size"), "headline");
    private final Label share = Ui.named(Ui.paragraph("", "headline-share"), "share");
    private final FlowPane line = Ui.styled(new FlowPane(size, share), "headline-line");
    private final Tooltip exactShare = Ui.tooltip("");
    private final Watch room = new Watch();
    private final Label sentence = Ui.named(Ui.paragraph("", "headline-sentence"), "sentence");
    private final Staleness staleness = new Staleness(this);
    private double ems = LARGEST_EMS;

    /** With its advice below it, for a window that has no other place for that. */
    public Headline(Explorer explorer, KappaFinder finder) {
        this(explorer, new Inspection(explorer), finder);
    }

    private Headline(Explorer explorer, Inspection inspection, KappaFinder finder) {
        this(explorer, inspection, new PieceFinder(explorer));
        getChildren().add(new AdviceBar(explorer, finder, inspection, () -> false));
    }

    @Internal
    public Headline(Explorer explorer, Inspection inspection, PieceFinder finder) {
        pieces = new PieceNote(explorer, finder);
        line.getChildren().add(pieces);
        this.explorer = explorer;
        this.inspection = inspection;
        getStyleClass().add("headline");

        line.setRowValignment(VPos.BASELINE);
        line.setMinWidth(0);
        getChildren().addAll(line, sentence, new HomeNote(explorer));
        setMinHeight(USE_PREF_SIZE);
        line.widthProperty().addListener((property, old, width) -> Platform.runLater(this::refresh));
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        Optional<Outcome> outcome = inspection.shown();
        staleness.set(outcome.isEmpty() || explorer.pending().isPresent());
        outcome.ifPresent(this::show);
        pieces.refresh(inspection.isMidway());
        boolean afresh = outcome.isPresent()
                && room.changed(explorer.loaded(), share.getFont(), line.getWidth(), inspection.isReplaying());
        fitFont(afresh);
        keepWidth(size, afresh);
        keepWidth(share, afresh);
        keepHeight(afresh);
    }

    /** Like the widths, it does not go back during a drag. Many conditions get three lines, and the rest in a tooltip. */
    private void keepHeight(boolean afresh) {
        if (line.getWidth() > 0) {
            double before = afresh ? 0 : sentence.getPrefHeight();
            sentence.setPrefHeight(USE_COMPUTED_SIZE);
            double needed = sentence.prefHeight(line.getWidth());
            double most = MOST_LINES * LINE_EMS * sentence.getFont().getSize();
            sentence.setPrefHeight(Math.min(most, Math.max(before, needed)));
            sentence.setTooltip(needed > most ? Ui.tooltip(sentence.getText()) : null);
        }
    }

    private void show(Outcome outcome) {
        Axes axes = outcome.start().axes();
        showShare(Words.share(outcome.start(), outcome.cells(), outcome.total()));
        if (inspection.isMidway()) {
            size.setText(inspection.step() == 0 ? "At the start" : "After step " + Words.number(inspection.step()));
            sentence.setText("Still in: " + Sentence.ofStep(axes, outcome.keptCounts()));
        } else {
            size.setText(Words.size(axes, outcome.keptCounts()));
            sentence.setText(Sentence.of(explorer.settings(), axes, outcome.keptCounts()));
        }
    }

    private void showShare(String exact) {
        share.setText(BILLIONS.matcher(exact)
                .replaceAll(number ->
                        Words.shortNumber(new BigDecimal(number.group().replace(",", "")))));
        exactShare.setText(exact);
        share.setTooltip(exact.equals(share.getText()) ? null : exactShare);
    }

    /** Smaller type, where the full size would be cut off. Like a label's width, it does not go back during a drag. */
    private void fitFont(boolean afresh) {
        if (line.getWidth() <= 0) {
            return;
        }
        Text ruler = new Text(size.getText());
        ruler.setFont(Typeface.bold(share.getFont().getSize()));
        double fitting = Math.max(
                1,
                Math.floor(10 * 0.98 * line.getWidth() / ruler.getLayoutBounds().getWidth()) / 10);
        double wanted = Math.min(afresh ? LARGEST_EMS : ems, fitting);
        if (wanted != ems) {
            ems = wanted;
            size.setStyle("-fx-font-size: " + ems + "em");
            size.applyCss();
        }
    }

    /** A label only widens, or the line would wrap and unwrap during a drag, and shake all that is below. */
    private void keepWidth(Label label, boolean afresh) {
        double before = afresh ? 0 : label.getPrefWidth();
        label.setPrefWidth(USE_COMPUTED_SIZE);
        if (line.getWidth() > 0) {
            label.setPrefWidth(Math.min(line.getWidth(), Math.max(before, label.prefWidth(-1))));
            // A flow pane takes no account of wrapping.
            label.setPrefHeight(USE_COMPUTED_SIZE);
            label.setPrefHeight(label.prefHeight(label.getPrefWidth()));
        }
    }
}
