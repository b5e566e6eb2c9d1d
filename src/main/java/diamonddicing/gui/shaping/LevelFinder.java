package diamonddicing.gui.shaping;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.shape.Levels;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the levels above and below each dimension: unasked where that is cheap, and otherwise when a menu wants them. */
@Internal
public final class LevelFinder {
    private static final long QUICK_ROWS = 250_000;
    private static final int QUICK_DIMENSIONS = 4;
    private static final Levels NONE = new Levels(List.of(), List.of());

    private record Question(SourceRows rows, CubeSpec spec) {}

    private final Explorer explorer;
    private final Derived<Question, List<Levels>> unasked;
    private final Map<Integer, Levels> known = new HashMap<>();
    private final Watch cube = new Watch();

    public LevelFinder(Explorer explorer) {
        this.explorer = explorer;
        unasked = explorer.jobs()
                .derive(
                        "Looking for levels",
                        Derived.Urgency.SPARE_TIME,
                        (question, progress) -> IntStream.range(
                                        0, question.spec().dimensions().size())
                                .mapToObj(field -> find(question, field, progress))
                                .toList());
    }

    /** Levels are an offer, so a table that cannot be read just now has none. */
    private static Levels find(Question question, int field, Progress progress) {
        try {
            return Levels.of(
                    question.rows().table(progress),
                    question.spec(),
                    question.spec().dimensions().get(field),
                    progress);
        } catch (InputException unreadable) {
            return NONE;
        }
    }

    public void refresh() {
        Settings settings = explorer.settings();
        if (cube.changed(explorer.loaded())) {
            known.clear();
            boolean quick = !(settings.source() instanceof DatabaseSource)
                    && explorer.loaded().cube().report().rowsRead() <= QUICK_ROWS
                    && settings.spec().dimensions().size() <= QUICK_DIMENSIONS;
            unasked.want(quick ? new Question(SourceRows.of(explorer), settings.spec()) : null);
        }
        unasked.current()
                .ifPresent(all -> IntStream.range(0, all.size()).forEach(field -> known.put(field, all.get(field))));
    }

    /** By the place of a dimension in the spec, where a network has two. */
    Optional<Levels> of(int field) {
        return Optional.ofNullable(known.get(field));
    }

    /** Runs {@code then} once the levels of these fields are known, which may be at once. */
    void ask(List<Integer> fields, Runnable then) {
        List<Integer> wanted =
                fields.stream().filter(field -> !known.containsKey(field)).toList();
        if (wanted.isEmpty()) {
            then.run();
            return;
        }
        Question question =
                new Question(SourceRows.of(explorer), explorer.settings().spec());
        explorer.jobs()
                .run(
                        "Looking for levels",
                        progress -> wanted.stream()
                                .collect(Collectors.toMap(field -> field, field -> find(question, field, progress))),
                        found -> {
                            if (question.rows().loaded().equals(explorer.loaded())) {
                                known.putAll(found);
                                then.run();
                            }
                        });
    }
}
