package diamonddicing.gui;

import diamonddicing.gui.model.Preferences;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window where it last was, as far as the screens of today allow. */
final class Placement {
    private static final double WIDTH = 1360;
    private static final double HEIGHT = 840;
    private static final double MIN_WIDTH = 960;
    private static final double MIN_HEIGHT = 600;

    private Placement() {}

    static void restore(Stage stage, Preferences preferences) {
        double width = preferences.number("window.width").orElse(WIDTH);
        double height = preferences.number("window.height").orElse(HEIGHT);
        Optional<Point2D> corner = preferences
                .number("window.x")
                .flatMap(x -> preferences.number("window.y").map(y -> new Point2D(x, y)));
        Rectangle2D screen = corner.flatMap(
                        at -> Screen.getScreensForRectangle(at.getX(), at.getY(), width, height).stream()
                                .findFirst())
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        stage.setWidth(Math.max(stage.getMinWidth(), Math.min(width, screen.getWidth())));
        stage.setHeight(Math.max(stage.getMinHeight(), Math.min(height, screen.getHeight())));
        corner.ifPresent(at -> {
            stage.setX(Math.max(screen.getMinX(), Math.min(at.getX(), screen.getMaxX() - stage.getWidth())));
            stage.setY(Math.max(screen.getMinY(), Math.min(at.getY(), screen.getMaxY() - stage.getHeight())));
        });
        stage.setMaximized(preferences.get("window.maximized").equals(Optional.of("true")));
    }

    static void remember(Stage stage, Preferences preferences) {
        preferences.put(Map.of("window.maximized", stage.isMaximized()));
        if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
            preferences.put(Map.of(
                    "window.x", Math.round(stage.getX()),
                    "window.y", Math.round(stage.getY()),
                    "window.width", Math.round(stage.getWidth()),
                    "window.height", Math.round(stage.getHeight())));
        }
    }
}
