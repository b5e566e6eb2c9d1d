package diamonddicing.gui.headline;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Outcome;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The diamond's size and share, and a word of advice when it is empty or a single cell. */
public final class Headline extends VBox {
    private final Explorer explorer;
    private final Advice advice;
    private final Label size = Ui.named(Ui.label("", "headline-size"), "headline");
    private final Label share = Ui.named(Ui.label("", "headline-share"), "share");
    private final MessageBar adviceBar = Ui.named(new MessageBar(), "advice");
    private final Staleness staleness = new Staleness(this);

    public Headline(Explorer explorer, KappaFinder finder) {
        this.explorer = explorer;
        advice = new Advice(explorer, finder);
        getStyleClass().add("headline");
        FlowPane line = Ui.styled(new FlowPane(size, share), "headline-line");
        line.setRowValignment(VPos.BASELINE);
        getChildren().addAll(line, adviceBar);
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        Optional<Outcome> outcome = explorer.results().outcome();
        staleness.set(outcome.isEmpty() || explorer.pending().isPresent());
        outcome.ifPresent(current -> {
            size.setText(Words.size(current.keptCounts()));
            share.setText(Words.share(current.start(), current.cells(), current.total()));
        });
        Optional<Message> message = outcome.flatMap(advice::about);
        adviceBar.setDisable(outcome.isEmpty());
        if (outcome.isPresent()) {
            adviceBar.show(message);
        }
    }
}
