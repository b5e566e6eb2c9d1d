package diamonddicing.gui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Typeface;
import diamonddicing.gui.model.Preferences;
import java.util.Map;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The theme, presentation mode, the size of the type, and which panes are shown. */
final class Appearance {
    private static final String ZOOM = "zoom";
    private static final int LEAST_ZOOM = -2;
    private static final int MOST_ZOOM = 8;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty valuesShown = new SimpleBooleanProperty(true);
    private final BooleanProperty chartsShown = new SimpleBooleanProperty(true);
    private final IntegerProperty zoom = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Deck>> filling = new SimpleObjectProperty<>(Optional.empty());
    private final Preferences preferences;
    private boolean valuesAtDesk;
    private boolean chartsAtDesk;
    private boolean teaching;
    private boolean atDesk = true;

    Appearance(Preferences preferences) {
        this.preferences = preferences;
        Typeface.load();
        dark.set(preferences.get("theme").equals(Optional.of("dark")));
        applyTheme();
        dark.addListener((property, old, now) -> {
            applyTheme();
            preferences.put(Map.of("theme", now ? "dark" : "light"));
        });
        recallZoom();
        // Large type leaves no room for the table of values, so a list of names stands in for it.
        presenting.addListener((property, old, now) -> {
            valuesAtDesk = now ? valuesShown.get() : valuesAtDesk;
            valuesShown.set(!now && valuesAtDesk);
            recallZoom();
            followMode();
        });
    }

    /** Each exercise shows the charts or hides them, and after the lesson they are as they were. */
    void setTeaching(boolean now) {
        if (now != teaching) {
            teaching = now;
            followMode();
        }
    }

    private void followMode() {
        boolean wasAtDesk = atDesk;
        atDesk = !teaching && !presenting.get();
        chartsAtDesk = wasAtDesk ? chartsShown.get() : chartsAtDesk;
        if (wasAtDesk || !teaching) {
            chartsShown.set(atDesk && chartsAtDesk);
        }
    }

    private void applyTheme() {
        Theme theme = dark.get() ? new PrimerDark() : new PrimerLight();
        // The binary form needs no parsing, which shortens the start.
        Application.setUserAgentStylesheet(theme.getUserAgentStylesheetBSS());
    }

    /** The desk and presentation mode each keep their own size. */
    private String zoomKey() {
        return presenting.get() ? ZOOM + ".presenting" : ZOOM;
    }

    private void recallZoom() {
        zoom.set(clamp(preferences.number(zoomKey()).orElse(0.0).intValue()));
    }

    private static int clamp(int steps) {
        return Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, steps));
    }

    void setZoom(int steps) {
        zoom.set(clamp(steps));
        preferences.put(Map.of(zoomKey(), zoom.get()));
    }

    /** How many steps larger than usual the type is. */
    ReadOnlyIntegerProperty zoom() {
        return zoom;
    }

    BooleanProperty dark() {
        return dark;
    }

    BooleanProperty presenting() {
        return presenting;
    }

    BooleanProperty valuesShown() {
        return valuesShown;
    }

    BooleanProperty chartsShown() {
        return chartsShown;
    }

    /** The stage or the charts, while one of them fills the window. */
    ObjectProperty<Optional<Deck>> filling() {
        return filling;
    }
}
