package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the everyday controls, each with the name that a screen reader needs. */
public final class Ui {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final double TIP_WIDTH = 380;

    /** Names that share this many first characters are told apart by their ends. */
    private static final int ALIKE = 7;

    private Ui() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /** Gives a node the id by which the stylesheet and the tests find it. */
    public static <N extends Node> N named(N node, String id) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** A label that wraps, and takes the height that it needs. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action, String... styleClasses) {
        Button button = rigid(styled(new Button(text), styleClasses));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = button("", action, "flat", "icon-button");
        button.setGraphic(new FontIcon(icon));
        return described(button, name);
    }

    /** An item whose text may be a user's, in which an underscore is no mnemonic. */
    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A submenu of names, one of which is ticked. */
    @Internal
    public static Menu choices(String title, List<String> names, int chosen, IntConsumer onChoice) {
        Menu menu = new Menu(title);
        ToggleGroup group = new ToggleGroup();
        for (int at = 0; at < names.size(); at++) {
            int index = at;
            RadioMenuItem item = new RadioMenuItem(names.get(at));
            item.setMnemonicParsing(false);
            item.setToggleGroup(group);
            item.setSelected(at == chosen);
            item.setOnAction(event -> onChoice.accept(index));
            menu.getItems().add(item);
        }
        return menu;
    }

    /** Gives a node a menu that depends on the point, in the node's coordinates. No items make no menu. */
    @Internal
    public static void onRightClick(Node node, Function<Point2D, List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        node.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(items.apply(new Point2D(event.getX(), event.getY())));
            menu.hide();
            if (!menu.getItems().isEmpty()) {
                menu.show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
            event.consume();
        });
    }

    /** Names a control that has no text of its own. */
    public static <C extends Control> C described(C control, String name) {
        control.setAccessibleText(name);
        return explained(control, name);
    }

    public static <C extends Control> C explained(C control, String help) {
        control.setAccessibleHelp(help);
        control.setTooltip(tooltip(help));
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(TIP_WIDTH);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.seconds(30));
        return tooltip;
    }

    /** Never shrinks, so its text is never cut. */
    public static <R extends Region> R rigid(R region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** Where a name in a list has to be cut, and its neighbours start alike, it loses its middle and not its end. */
    @Internal
    public static void cutTellingly(Labeled name, Stream<String> neighbours) {
        String text = Objects.toString(name.getText(), "");
        String start = text.substring(0, Math.min(text.length(), ALIKE));
        boolean alike = neighbours.anyMatch(other -> other.startsWith(start) && !other.equals(text));
        name.setTextOverrun(alike ? OverrunStyle.CENTER_ELLIPSIS : OverrunStyle.ELLIPSIS);
    }

    /** Takes the room that is left in a row or a column. */
    public static <R extends Region> R growing(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    /** A hidden node takes no room. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Greys out what belongs to earlier settings. */
    public static void setStale(Node node, boolean stale) {
        node.pseudoClassStateChanged(STALE, stale);
    }

    public static void copyToClipboard(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
