package diamonddicing.gui.model;

import diamonddicing.explore.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The settings that undo and redo go back and forth between. */
final class History {
    private static final int LIMIT = 500;

    private final List<Settings> entries = new ArrayList<>();
    private int position;

    History(Settings first) {
        entries.add(first);
    }

    void record(Settings settings) {
        if (!settings.equals(entries.get(position))) {
            entries.subList(position + 1, entries.size()).clear();
            if (entries.size() == LIMIT) {
                entries.remove(0);
            }
            entries.add(settings);
            position = entries.size() - 1;
        }
    }

    /** The entry so many steps on, or back if negative. */
    Optional<Settings> peek(int steps) {
        int index = position + steps;
        return index >= 0 && index < entries.size() ? Optional.of(entries.get(index)) : Optional.empty();
    }

    void move(int steps) {
        position += steps;
    }
}
