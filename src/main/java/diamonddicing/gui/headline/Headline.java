package diamonddicing.gui.headline;

import diamonddicing.explore.Words;
import diamonddicing.gui.database.HomeNote;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Outcome;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** The diamond's size and share, and a word of advice when it is empty or a single cell. */
public final class Headline extends VBox {
    /** As in the stylesheet. */
    private static final double LARGEST_EMS = 1.6;

    private static final Pattern BILLIONS = Pattern.compile("\\d{1,3}(,\\d{3}){3,}(\\.\\d+)?");

    private final Explorer explorer;
    private final Advice advice;
    private final Label size = Ui.named(Ui.label("", "headline-size"), "headline");
    private final Label share = Ui.named(Ui.paragraph("", "headline-share"), "share");
    private final FlowPane line = Ui.styled(new FlowPane(size, share), "headline-line");
    private final Tooltip exactShare = Ui.tooltip("");
    private final Watch room = new Watch();
    private final MessageBar adviceBar = Ui.named(new MessageBar(), "advice");
    private final Staleness staleness = new Staleness(this);
    private double ems = LARGEST_EMS;

    public Headline(Explorer explorer, KappaFinder finder) {
        this.explorer = explorer;
        advice = new Advice(explorer, finder);
        getStyleClass().add("headline");

        line.setRowValignment(VPos.BASELINE);
        line.setMinWidth(0);
        getChildren().addAll(line, new HomeNote(explorer), adviceBar);
        line.widthProperty().addListener((property, old, width) -> Platform.runLater(this::refresh));
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        Optional<Outcome> outcome = explorer.results().outcome();
        staleness.set(outcome.isEmpty() || explorer.pending().isPresent());
        outcome.ifPresent(current -> {
            size.setText(Words.size(current.start().axes(), current.keptCounts()));
            String exact = Words.share(current.start(), current.cells(), current.total());
            share.setText(BILLIONS.matcher(exact)
                    .replaceAll(number ->
                            Words.shortNumber(new BigDecimal(number.group().replace(",", "")))));
            exactShare.setText(exact);
            share.setTooltip(exact.equals(share.getText()) ? null : exactShare);
        });
        boolean afresh = outcome.isPresent() && room.changed(explorer.loaded(), share.getFont(), line.getWidth());
        fitFont(afresh);
        keepWidth(size, afresh);
        keepWidth(share, afresh);
        Optional<Message> message = outcome.flatMap(advice::about);
        adviceBar.setDisable(outcome.isEmpty());
        if (outcome.isPresent()) {
            adviceBar.show(message);
        }
    }

    /** Smaller type, where the full size would be cut off. Like a label's width, it does not go back during a drag. */
    private void fitFont(boolean afresh) {
        if (line.getWidth() <= 0) {
            return;
        }
        Text ruler = new Text(size.getText());
        ruler.setFont(Font.font(
                size.getFont().getFamily(), FontWeight.BOLD, share.getFont().getSize()));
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
