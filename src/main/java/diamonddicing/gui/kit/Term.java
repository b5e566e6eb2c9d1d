package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;

/** The app's own words. Each explains itself where it stands, and together they are Help's glossary. */
@Internal
public enum Term {
    DIMENSION("Dimension", "A column whose values you want to filter, such as product or city."),
    VALUE("Value", "One entry of a dimension, such as TV or Paris. Values are what is kept or dropped."),
    CELL(
            "Cell",
            "One distinct combination of values, such as TV in Paris. Rows that share it are added up in one cell."),
    SLICE(
            "Slice",
            "All the cells of one value: its row or its column in the matrix. A dropped value takes its slice with it."),
    CARATS(
            "Carats",
            "The threshold: the total that a value needs in order to stay, counting only what stays with it. By a sum of sales, 5 carats means 5 in sales."),
    DIAMOND(
            "Diamond",
            "The largest part of the table in which every value reaches its threshold, all at once. It can be empty."),
    KAPPA(
            "κ (kappa)",
            "The highest carats that leave something, when all dimensions that are not fixed have the same carats."),
    FIXED("Fixed", "A closed padlock fixes a dimension's carats: Find κ and the other sliders leave them as they are."),
    REQUIREMENT(
            "Requirement",
            "One more thing that each value must have, such as 10 different invoices. It holds together with the carats."),
    LADDER(
            "Ladder",
            "All the diamonds that one slider can give. It is drawn behind the slider: the height is the cells that are left, and ◆ marks the last diamond."),
    RUNG(
            "Rung",
            "One diamond of a ladder, with the highest carats that give it. On a slider, the arrow keys go from rung to rung."),
    EMPTY_PAST(
            "Empty past",
            "The highest carats on this slider that leave something, with the other sliders as they are. ◆ marks the place."),
    SURVIVES_UP_TO(
            "Survives up to",
            "The highest carats on its slider at which a value is still in the diamond, with the other sliders as they are."),
    STEP(
            "Step",
            "One look at one dimension that drops something. The steps together are the cascade, which Play replays."),
    PASS(
            "Pass",
            "One scan of all the cells by the engine. It measures work: a pass may make several steps, and the last only confirms the result."),
    FILTER_ONCE(
            "Filter once",
            "What most tools do: filter each dimension one time, and stop. That can leave values below their thresholds, which are marked in amber."),
    SHAPE(
            "Filter and shape",
            "Changes to the rows before dicing: filter them, attach a lookup, or split, merge and group values. Your file is never altered."),
    CARAT_MAP(
            "Carat map",
            "Every diamond of two sliders, shaded by the cells kept. Past its line, the frontier, nothing is left. ◆ is κ, and the ring is the current carats."),
    NETWORK(
            "Network",
            "Two columns that hold the same nodes, with a link in each row. Counting links, its diamond is the graph’s k-core."),
    PIECE(
            "Piece",
            "A part of a diamond that shares no value with the rest. Each piece meets every threshold by itself."),
    ENGINE(
            "Engine",
            "The method that finds the diamond. All engines find the same one. IMD is the in-memory diamond algorithm, and EMD the external-memory one, which can keep the cells in a file.");

    private final String title;
    private final String meaning;

    Term(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    public <C extends Control> C explain(C control) {
        return Ui.explained(control, meaning);
    }

    /** Words with a dotted line under them, which give the meaning when pointed at or clicked. */
    public Label label(String text, String... styleClasses) {
        Label label = explain(Ui.styled(Ui.label(text, styleClasses), "term"));
        Tooltip tip = label.getTooltip();
        tip.setShowDelay(Duration.millis(150));
        label.setOnMouseClicked(event -> tip.show(label, event.getScreenX(), event.getScreenY() + label.getHeight()));
        label.setOnMouseExited(event -> tip.hide());
        return label;
    }
}
