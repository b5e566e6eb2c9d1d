package diamonddicing.table;

import java.io.Serializable;
import java.util.List;

/** A warning or an error in plain words, with the choices that would settle it. */
public record Notice(String message, List<Fix> fixes) implements Serializable {
    public Notice {
        fixes = List.copyOf(fixes);
    }

    public Notice(String message, Fix... fixes) {
        this(message, List.of(fixes));
    }

    /** A button in the window, and flags on the command line. */
    public record Fix(String label, List<Option> options) implements Serializable {
        public Fix {
            options = List.copyOf(options);
        }

        public Fix(String label, String name, String value) {
            this(label, List.of(new Option(name, value)));
        }
    }
}
