package diamonddicing.gui.settings;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;

/** A condition's exact threshold. It is always as wide as its number, since a cut number would be a wrong one. */
final class CaratField extends TextField {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("danger");
    private static final String NARROWEST = "000";
    private static final int LONGEST_CHARS = 26;
    /** Room for this much is kept even when it is not needed, so that fields line up and hold still in a drag. */
    private static final int RESERVED_CHARS = 7;

    private static final double CARET = 4;

    private final Condition condition;
    private final String reserved;
    private final Text ruler = new Text();
    private String shown = "";

    CaratField(Condition condition) {
        this.condition = condition;
        String largest = Needs.number(
                condition.axes(), condition.number(), condition.scale().unitsAt(1));
        reserved = largest.substring(0, Math.min(RESERVED_CHARS, largest.length()));
        getStyleClass().add("carats");
        setMinWidth(USE_PREF_SIZE);
        setOnAction(event -> commit());
        addEventFilter(KeyEvent.KEY_PRESSED, this::undoOrRedo);
        textProperty().addListener((property, old, text) -> requestLayout());
        // A field that was scrolled while it was narrower would otherwise stay so.
        widthProperty().addListener((property, old, width) -> {
            if (!isFocused()) {
                home();
            }
        });
        focusedProperty().addListener((property, was, focused) -> {
            if (!focused && isEdited() && !isDisabled()) {
                commit();
            }
        });
    }

    private boolean isEdited() {
        return !getText().equals(shown);
    }

    /** A text field keeps these keys to itself. Once its number is in force, they are meant for the settings. */
    private void undoOrRedo(KeyEvent event) {
        if (!event.isShortcutDown() || (event.getCode() != KeyCode.Z && event.getCode() != KeyCode.Y)) {
            return;
        }
        event.consume();
        boolean undo = event.getCode() == KeyCode.Z && !event.isShiftDown();
        if (!isEdited()) {
            condition.explorer().travel(undo ? -1 : 1);
        } else if (undo) {
            shown = "";
            refresh();
        }
    }

    private void commit() {
        String before = shown;
        try {
            shown = "";
            condition.type(getText());
        } catch (InputException e) {
            shown = before;
            pseudoClassStateChanged(INVALID, true);
            condition.explorer().messages().fail(e, options -> {});
        }
    }

    void refresh() {
        BigDecimal given = condition.given();
        String plain = Words.number(given);
        String text = (plain.length() <= LONGEST_CHARS
                        ? plain
                        : given.stripTrailingZeros().toString())
                + (condition.isShare() ? "%" : "");
        if (!text.equals(shown)) {
            shown = text;
            setText(text);
            end();
            pseudoClassStateChanged(INVALID, false);
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        String text = getText().substring(0, Math.min(LONGEST_CHARS, getLength()));
        return snappedLeftInset()
                + snappedRightInset()
                + CARET
                + Math.max(widthOf(NARROWEST), Math.max(widthOf(reserved), widthOf(text)));
    }

    private double widthOf(String text) {
        ruler.setFont(getFont());
        ruler.setText(text);
        return Math.ceil(ruler.getLayoutBounds().getWidth());
    }
}
