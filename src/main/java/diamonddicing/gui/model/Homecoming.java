package diamonddicing.gui.model;

import diamonddicing.dice.internal.Conditions;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shows a database's cube through the cells that were brought home, for as long as they answer the carats. The panes then
 * see an ordinary cube on this computer.
 */
final class Homecoming {
    /** Cells that were left are freed, so each visit has keys of its own. */
    private record Key(Loaded origin, Settings settings, int visit) {}

    private final Jobs jobs;
    private final Derived<Key, Optional<Loaded>> home;
    private int visit;

    Homecoming(Jobs jobs) {
        this.jobs = jobs;
        // After the dice, which fetches the cells.
        home = jobs.derive(
                "Downloading the diamond",
                Derived.Urgency.CASCADE,
                (key, progress) -> key.origin()
                        .cube()
                        .broughtHome(key.settings(), progress)
                        .map(key.origin()::atHome));
    }

    /** The cube to show for these settings: {@code current}, the database's, or the one brought home from it. */
    Loaded shown(Loaded current, Settings settings) {
        Loaded next = choose(current, settings);
        if (!next.equals(current)) {
            visit++;
            // What was worked out for one numbers the values in a way that the other does not.
            jobs.forgetDerived();
            choose(next, settings);
        }
        return next;
    }

    private Loaded choose(Loaded current, Settings settings) {
        Loaded origin = current.origin();
        boolean wanted = !origin.isLocal() && settings.engine() == Engine.AUTO;
        boolean stays = wanted && current.isLocal() && answers(current, settings);
        home.want(wanted && !stays ? new Key(origin, settings, visit) : null);
        return stays ? current : home.current().flatMap(found -> found).orElse(origin);
    }

    private static boolean answers(Loaded loaded, Settings settings) {
        Conditions asked = settings.conditions(loaded.axes());
        return IntStream.range(0, asked.count())
                .allMatch(c -> asked.threshold(c) >= loaded.cube().floor(c));
    }
}
