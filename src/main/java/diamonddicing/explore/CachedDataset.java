package diamonddicing.explore;

import diamonddicing.cube.Cells;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.table.TableReader;
import diamonddicing.work.AppVersion;
import diamonddicing.work.Progress;
import diamonddicing.work.UserFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A large file, which is read only for what the cache does not have. */
final class CachedDataset implements Dataset {
    /** A smaller file is read in a fraction of a second. */
    private static final long LARGE_BYTES = 32 << 20;

    private final FileSource source;
    private final CubeCache cache;
    private final long largeBytes;
    private final TableDataset whole = new TableDataset(this::read);
    private @Nullable String version;
    private boolean servedFromCache;
    private boolean cacheable;

    CachedDataset(FileSource source) {
        this(source, CubeCache.ofUser(), LARGE_BYTES);
    }

    CachedDataset(FileSource source, CubeCache cache, long largeBytes) {
        this.source = source;
        this.cache = cache;
        this.largeBytes = largeBytes;
    }

    @Override
    public synchronized Catalog catalog(Progress progress) {
        return cached(
                "catalog",
                file -> CacheFile.read(file, Catalog.class),
                () -> whole.catalog(progress),
                (key, catalog) -> cache.put(key, 0, file -> CacheFile.write(file, catalog)),
                progress);
    }

    @Override
    public synchronized List<String> columns(Progress progress) {
        return List.of(cached(
                "columns",
                file -> CacheFile.read(file, String[].class),
                () -> whole.columns(progress).toArray(String[]::new),
                (key, names) -> cache.put(key, 0, file -> CacheFile.write(file, names)),
                progress));
    }

    @Override
    public synchronized LoadedCube load(CubeSpec spec, Progress progress) {
        return new LocalCube(cached(
                spec.effective()
                        + spelledOut(spec.dimensions())
                        + spelledOut(spec.rules().options()),
                file -> CacheFile.readCube(file, progress),
                () -> RollUp.of(table(progress), spec, progress),
                (key, rollUp) -> keep(key, rollUp, progress),
                progress));
    }

    /** With their lengths, or the one dimension "a, b" would look like the two dimensions "a" and "b". */
    private static String spelledOut(List<?> items) {
        return items.stream().map(item -> item.toString().length() + ":" + item).collect(Collectors.joining());
    }

    private void keep(String key, RollUp rollUp, Progress progress) {
        Cells cells = rollUp.cube().cells();
        try {
            cache.put(
                    key,
                    cells.count() * cells.layout().stride() * Long.BYTES,
                    file -> CacheFile.write(file, rollUp, progress));
        } catch (RuntimeException | Error e) {
            cells.close();
            throw e;
        }
    }

    private <T> T cached(
            String what,
            CubeCache.Reader<T> reader,
            Supplier<T> maker,
            BiConsumer<String, T> keeper,
            Progress progress) {
        String key = String.join(
                "\n",
                AppVersion.build() + " " + CacheFile.VERSION,
                source.file().toAbsolutePath().normalize().toString(),
                version(progress),
                spelledOut(source.options().options()),
                what);
        Optional<T> known = cacheable ? cache.get(key, reader) : Optional.empty();
        servedFromCache |= known.isPresent();
        return known.orElseGet(() -> {
            T made = maker.get();
            if (cacheable) {
                keeper.accept(key, made);
            }
            return made;
        });
    }

    /** The state of the file when it was first asked about. */
    private String version(Progress progress) {
        if (version == null) {
            Path file = source.file();
            // A gzipped file is slow to read for its size. Standard input lies in a scratch file, never seen again.
            cacheable = cache.isOn()
                    && file.toFile().length() >= (file.toString().endsWith(".gz") ? largeBytes / 8 : largeBytes)
                    && !file.startsWith(UserFolders.cache());
            version = currentVersion(progress);
        }
        return version;
    }

    private String currentVersion(Progress progress) {
        return FileStamp.of(source)
                .filter(stamp -> cacheable)
                .map(stamp ->
                        stamp.attributes() + (stamp.seesEveryWrite() ? "" : Fingerprint.of(source.file(), progress)))
                .orElse("");
    }

    private Table read(Progress progress) {
        String before = version(progress);
        Table table = TableReader.read(source.file(), source.options(), progress);
        try {
            if (!before.equals(currentVersion(progress))) {
                cacheable = false;
                if (servedFromCache) {
                    throw new InputException(
                            source.title() + " has changed since it was opened. Open it again to go on.");
                }
            }
            return table;
        } catch (RuntimeException | Error e) {
            table.close();
            throw e;
        }
    }

    @Override
    public synchronized Table table(Progress progress) {
        return whole.table(progress);
    }

    @Override
    public void close() {
        whole.close();
    }
}
