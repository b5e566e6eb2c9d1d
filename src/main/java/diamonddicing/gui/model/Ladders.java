package diamonddicing.gui.model;

import diamonddicing.dice.Ladder;
import diamonddicing.explore.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sliders' ladders. Each depends on the carats that stay fixed while its slider moves. */
final class Ladders {
    private record Key(Loaded loaded, Map<Integer, Long> fixed) {}

    private record Built(Key key, Optional<Ladder> ladder) {}

    private final Derived<Key, Built> next;
    private final Map<Key, Optional<Ladder>> built = new HashMap<>();
    private List<Key> keys = List.of();

    Ladders(Jobs jobs) {
        next = jobs.deriveForSliders(
                "Building the ladder",
                Derived.Urgency.SPARE_TIME,
                (key, progress) -> new Built(key, key.loaded().buildLadder(key.fixed(), progress)));
    }

    void update(Loaded loaded, Settings settings, int activeDimension) {
        keys = IntStream.range(0, settings.carats().size())
                .mapToObj(d -> new Key(
                        loaded, settings.unitsFixedBeside(d, loaded.axes().scale())))
                .toList();
        Key allLinked = new Key(loaded, Map.of());
        next.latest().ifPresent(done -> built.put(done.key(), done.ladder()));
        loaded.firstLook().ladder().ifPresent(ladder -> built.put(allLinked, Optional.of(ladder)));
        built.keySet().removeIf(key -> !key.equals(allLinked) && !keys.contains(key));
        next.want(Stream.concat(Stream.of(keys.get(activeDimension)), keys.stream())
                .filter(key -> loaded.isLocal() && !built.containsKey(key))
                .findFirst()
                .orElse(null));
    }

    /** Whether a dimension's ladder is the one that is being built, or is next. */
    boolean isNext(int dimension) {
        return keys.get(dimension).equals(next.wanted());
    }

    void setUrgency(Derived.Urgency urgency) {
        next.setUrgency(urgency);
    }

    Optional<Ladder> of(int dimension) {
        return built.getOrDefault(keys.get(dimension), Optional.empty());
    }

    boolean isTooLarge() {
        return built.containsValue(Optional.empty());
    }
}
