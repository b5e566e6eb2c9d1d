package diamonddicing.explore.internal.inputs;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.work.internal.FileState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Going back from a diamond to its rows reads the lookups again, so they must be as they were for its cube. */
public final class LookupWatch {
    private final Map<CubeSpec, Map<Path, Optional<FileState>>> whenLoaded = new ConcurrentHashMap<>();

    /** Runs the load of a cube, and notes the state that its lookups were in. */
    public <T> T noting(CubeSpec spec, Supplier<T> load) {
        Map<Path, Optional<FileState>> before = new HashMap<>();
        Lookup.allOf(spec.rules()).forEach(lookup -> before.put(lookup.file(), stateOf(lookup.file())));
        T loaded = load.get();
        if (!before.isEmpty()) {
            whenLoaded.put(spec.effective(), before);
        }
        return loaded;
    }

    public void refuseIfChanged(CubeSpec spec) {
        whenLoaded.getOrDefault(spec.effective(), Map.of()).forEach((file, before) -> {
            if (!before.equals(stateOf(file))) {
                throw new InputException("The lookup " + file.getFileName()
                        + " has changed or moved since the table was diced. Load the table again to go on.");
            }
        });
    }

    private static Optional<FileState> stateOf(Path file) {
        try {
            return Optional.of(FileState.of(file));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
