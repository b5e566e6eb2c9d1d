package diamonddicing.gui.shaping;

import diamonddicing.gui.kit.Ui;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** What the dialogs' lists share, and above all the keys that people try on them. */
final class Lists {
    private Lists() {}

    /** The down arrow goes from a search field into its list. */
    static void steerFrom(TextField search, ListView<?> list) {
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN && !list.getItems().isEmpty()) {
                event.consume();
                list.requestFocus();
                list.getSelectionModel()
                        .select(Math.max(0, list.getSelectionModel().getSelectedIndex()));
            }
        });
    }

    /** A list would keep Enter and Escape from the dialog's buttons. */
    static void passKeysOn(Control list) {
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                list.getParent().fireEvent(event.copyFor(list.getParent(), list.getParent()));
                event.consume();
            }
        });
    }

    /** A letter goes to the next item that starts with it. */
    static <T> void jumpByTyping(ListView<T> list, Function<T, String> text) {
        list.setOnKeyTyped(event -> {
            int count = list.getItems().size();
            int from = list.getSelectionModel().getSelectedIndex() + 1;
            String typed = event.getCharacter();
            IntStream.range(from, from + count)
                    .map(at -> at % count)
                    .filter(at -> !typed.isBlank()
                            && text.apply(list.getItems().get(at)).regionMatches(true, 0, typed, 0, typed.length()))
                    .findFirst()
                    .ifPresent(at -> {
                        list.getSelectionModel().select(at);
                        list.scrollTo(Math.max(0, at - 3));
                    });
        });
    }

    static HBox searchRow(TextField search, Node... buttons) {
        HBox row = Ui.row(Ui.growing(search));
        row.getChildren().addAll(buttons);
        return row;
    }

    /** For a list that is chosen from, and not typed in. */
    static <T> StringConverter<T> shownAs(Function<T, String> text) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException();
            }
        };
    }

    /** A double click chooses. */
    static void onChoice(ListView<?> list, Runnable action) {
        passKeysOn(list);
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && !list.getSelectionModel().isEmpty()) {
                action.run();
            }
        });
    }
}
