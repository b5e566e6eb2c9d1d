package diamonddicing.gui.model;

import diamonddicing.dice.Ladder;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.explore.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sliders' ladders. Each depends on the thresholds that stay fixed while its slider moves. */
final class Ladders {
    private record Key(Loaded loaded, Ascent ascent) {}

    private record Built(Key key, Optional<Ladder> ladder) {}

    private final Derived<Key, Built> next;
    private final Map<Key, Optional<Ladder>> built = new HashMap<>();
    private List<Key> keys = List.of();

    Ladders(Jobs jobs) {
        next = jobs.deriveForSliders(
                "Building the ladder",
                Derived.Urgency.SPARE_TIME,
                (key, progress) -> new Built(key, key.loaded().buildLadder(key.ascent(), progress)));
    }

    void update(Loaded loaded, Settings settings, int active) {
        keys = IntStream.range(0, settings.conditionCount())
                .mapToObj(c -> new Key(loaded, settings.ascentOf(c, loaded.axes())))
                .toList();
        next.latest().ifPresent(done -> built.put(done.key(), done.ladder()));
        built.keySet().removeIf(key -> !keys.contains(key) && !isForAllCarats(key, loaded));
        loaded.firstLook()
                .ladders()
                .forEach((ascent, ladder) -> built.put(new Key(loaded, ascent), Optional.of(ladder)));
        next.want(Stream.concat(Stream.of(keys.get(active)), keys.stream())
                .filter(key -> loaded.isLocal() && !built.containsKey(key))
                .findFirst()
                .orElse(null));
    }

    /** That ladder is wanted again whenever the sliders are linked. */
    private static boolean isForAllCarats(Key key, Loaded loaded) {
        return key.loaded().equals(loaded) && key.ascent().fixed().isEmpty();
    }

    /** Whether a condition's ladder is the one that is being built, or is next. */
    boolean isNext(int condition) {
        return keys.get(condition).equals(next.wanted());
    }

    void setUrgency(Derived.Urgency urgency) {
        next.setUrgency(urgency);
    }

    Optional<Ladder> of(int condition) {
        return built.getOrDefault(keys.get(condition), Optional.empty());
    }

    boolean isTooLarge() {
        return built.containsValue(Optional.empty());
    }
}
