package diamonddicing.gui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import diamonddicing.gui.kit.Typeface;
import diamonddicing.gui.model.Preferences;
import java.util.Map;
import java.util.Optional;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The theme, presentation mode, and which panes are shown. */
final class Appearance {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty valuesShown = new SimpleBooleanProperty(true);
    private final BooleanProperty chartsShown = new SimpleBooleanProperty(true);

    private boolean valuesBefore;
    private boolean chartsBefore;
    private boolean teaching;

    Appearance(Preferences preferences) {
        Typeface.load();
        dark.set(preferences.get("theme").equals(Optional.of("dark")));
        applyTheme();
        dark.addListener((property, old, now) -> {
            applyTheme();
            preferences.put(Map.of("theme", now ? "dark" : "light"));
        });
        // Large type leaves no room for the table of values, so a list of names stands in for it.
        presenting.addListener((property, old, now) -> {
            valuesBefore = now ? valuesShown.get() : valuesBefore;
            valuesShown.set(!now && valuesBefore);
        });
    }

    /** Each exercise shows the charts or hides them, and after the lesson they are as they were. */
    void setTeaching(boolean now) {
        if (now != teaching) {
            teaching = now;
            chartsBefore = now ? chartsShown.get() : chartsBefore;
            chartsShown.set(!now && chartsBefore);
        }
    }

    private void applyTheme() {
        Theme theme = dark.get() ? new PrimerDark() : new PrimerLight();
        // The binary form needs no parsing, which shortens the start.
        Application.setUserAgentStylesheet(theme.getUserAgentStylesheetBSS());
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
}
