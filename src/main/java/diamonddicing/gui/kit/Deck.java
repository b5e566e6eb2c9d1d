package diamonddicing.gui.kit;

import diamonddicing.gui.model.Explorer;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Views behind tabs, one at a time. It tells each whether it is in view, and gives a tab only to those that apply. */
@Internal
public final class Deck extends VBox {
    private final Explorer explorer;
    private final List<View> views = new ArrayList<>();
    private final TabStrip strip = new TabStrip(this::choose);
    private final StackPane viewTools = new StackPane();
    private final HBox tools = Ui.styled(Ui.row(viewTools), "tight");
    private final StackPane sheet = Ui.styled(Ui.growing(new StackPane()), "sheet-of-view");
    private final List<Runnable> listeners = new ArrayList<>();
    private final Watch titles = new Watch();
    private final Watch shown = new Watch();
    private List<View> tabs = List.of();
    private Predicate<View> allowed = view -> true;
    private @Nullable View wanted;
    private boolean folded;

    public Deck(Explorer explorer) {
        this.explorer = explorer;
        sheet.setMinSize(0, 0);
        sheet.setPrefSize(0, 0);
        getStyleClass().add("deck");
        getChildren().addAll(new PaneHeader(strip, tools), sheet);
        explorer.onChange(this::refresh);
        // A deck that is put away leaves the scene, in the middle of a change to its parent.
        sceneProperty().addListener((property, old, scene) -> Platform.runLater(this::refresh));
    }

    /** The first view must always apply. */
    public void add(View... added) {
        Collections.addAll(views, added);
    }

    /** Controls that stand beside every view's own. */
    public void addTools(Node... added) {
        tools.getChildren().addAll(added);
    }

    /** Runs after the views have been brought up to date. */
    public void afterRefresh(Runnable listener) {
        listeners.add(listener);
    }

    /** Takes the tabs away from views that fail a test, which is made anew at every refresh. */
    public void allowOnly(Predicate<View> test) {
        allowed = test;
    }

    public void show(View view) {
        wanted = view;
        explorer.refresh();
    }

    /** The same, for a listener of the model that runs before this deck's own. */
    public void prefer(View view) {
        wanted = view;
    }

    /** The view that was last asked for, or the first while that one does not apply. */
    public View front() {
        return wanted != null && tabs.contains(wanted) ? wanted : views.get(0);
    }

    /** Those that have a tab. */
    public List<View> views() {
        return tabs;
    }

    /** A folded deck shows its tabs alone. */
    public void setFolded(boolean changed) {
        if (changed != folded) {
            folded = changed;
            pseudoClassStateChanged(PseudoClass.getPseudoClass("folded"), folded);
            refresh();
        }
    }

    /** What can be saved now. */
    public Optional<Node> picture() {
        return isInView() ? front().picture() : Optional.empty();
    }

    /** The colour behind the views. */
    Color paper() {
        return sheet.getBackground() != null
                        && sheet.getBackground().getFills().get(0).getFill() instanceof Color colour
                ? colour
                : Color.WHITE;
    }

    private boolean isInView() {
        return !folded && getScene() != null;
    }

    private void choose(int tab) {
        show(tabs.get(tab));
    }

    private void refresh() {
        tabs = views.stream().filter(View::applies).filter(allowed).toList();
        List<String> names = tabs.stream().map(View::title).toList();
        if (titles.changed(names)) {
            strip.setTitles(names);
            for (int at = 0; at < tabs.size(); at++) {
                if (strip.getChildren().get(at) instanceof Control tab) {
                    tabs.get(at).help().ifPresent(help -> Ui.explained(tab, help));
                }
            }
        }
        View front = front();
        strip.show(Math.max(0, tabs.indexOf(front)));
        if (shown.changed(front, folded)) {
            viewTools
                    .getChildren()
                    .setAll(front.tools().filter(own -> !folded).stream().toList());
            sheet.getChildren().setAll(folded ? List.of() : List.of(front.content()));
            Ui.setShown(sheet, !folded);
        }
        views.forEach(view -> view.refresh(view.equals(front) && isInView()));
        listeners.forEach(Runnable::run);
    }
}
