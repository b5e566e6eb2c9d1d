package diamonddicing.gui;

import java.util.logging.Logger;

/** JavaFX warns whenever it runs from the class path, as it must in a single jar. Users can do nothing about it. */
final class ClassPathWarning {
    /** A logger that nothing holds is collected, and its filter with it. */
    private static final Logger TOOLKIT = Logger.getLogger("javafx");

    private ClassPathWarning() {}

    static void silence() {
        TOOLKIT.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    }
}
