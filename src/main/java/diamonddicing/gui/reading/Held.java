package diamonddicing.gui.reading;

import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.work.internal.Internal;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that is slow to make and must be closed, kept from one position of a slider to the next. Only the jobs of
 * views touch it, and they run one at a time.
 */
@Internal
public final class Held<V> {
    private final Consumer<V> closer;
    private final Watch cube = new Watch();
    private volatile @Nullable Object key;
    private volatile @Nullable V value;

    /** It is freed when another cube loads. */
    public Held(Explorer explorer, Consumer<V> closer) {
        this.closer = closer;
        explorer.onChange(() -> {
            if (cube.changed(explorer.loaded().origin()) && value != null) {
                explorer.jobs().run("Tidying up", progress -> release(), freed -> {});
            }
        });
    }

    /** For background work only. */
    public V get(Object wanted, Supplier<V> maker) {
        V known = value;
        if (known == null || !wanted.equals(key)) {
            release();
            known = maker.get();
            key = wanted;
            value = known;
        }
        return known;
    }

    private boolean release() {
        V old = value;
        value = null;
        key = null;
        if (old != null) {
            closer.accept(old);
        }
        return old != null;
    }
}
