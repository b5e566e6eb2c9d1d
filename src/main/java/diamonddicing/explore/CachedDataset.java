package diamonddicing.explore;

import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.explore.internal.cache.CacheFile;
import diamonddicing.explore.internal.inputs.LookupWatch;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.table.TableReader;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.work.AppVersion;
import diamonddicing.work.Progress;
import diamonddicing.work.UserFolders;
import diamonddicing.work.Workers;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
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
    private final LookupWatch watch = new LookupWatch();
    private @Nullable CubeSpec further;
    private @Nullable String version;

    private ColumnPlan plan = ColumnPlan.BROWSED;

    /** Cubes go to the cache in the background, one after another, while they are already in use. */
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);

    private boolean browsed;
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
        browsed = true;
        return cached(
                "catalog",
                file -> CacheFile.read(file, Catalog.class),
                () -> whole.catalog(progress),
                this::keepDescription,
                progress);
    }

    @Override
    public synchronized List<String> columns(Progress progress) {
        return List.of(cached(
                "columns",
                file -> CacheFile.read(file, String[].class),
                () -> whole.columns(progress).toArray(String[]::new),
                this::keepDescription,
                progress));
    }

    @Override
    public synchronized void expect(CubeSpec columns) {
        further = columns;
        browsed |= columns.dimensions().isEmpty();
    }

    @Override
    public synchronized LoadedCube load(CubeSpec spec, Progress progress) {
        // The cache holds neither requirements' totals nor directions, and saves nothing if the rows are needed anyway.
        boolean plain = spec.conditionCount() == spec.axisCount() && further == null;
        return watch.noting(
                spec, () -> new LocalCube(plain ? cachedRollUp(spec.effective(), progress) : rollUp(spec, progress)));
    }

    private RollUp cachedRollUp(CubeSpec spec, Progress progress) {
        version(progress);
        String lookups = lookupVersions(spec, progress);
        return cached(
                spec + spelledOut(spec.dimensions()) + spelledOut(spec.rules().options()) + lookups,
                file -> CacheFile.readCube(file, progress),
                () -> rollUp(spec, progress),
                (key, rollUp) -> lookups.equals(lookupVersions(spec, Progress.NONE)) ? keep(key, rollUp) : rollUp,
                progress);
    }

    private RollUp rollUp(CubeSpec spec, Progress progress) {
        // Whoever looked through the catalog will try other columns, and should not wait for the file again.
        plan = browsed ? ColumnPlan.BROWSED : planFor(spec, progress);
        try {
            return RollUp.of(table(progress), spec, progress);
        } finally {
            plan = ColumnPlan.BROWSED;
        }
    }

    private ColumnPlan planFor(CubeSpec spec, Progress progress) {
        ColumnPlan own = new SpecPlan(spec, progress);
        ColumnPlan more = further == null ? own : new SpecPlan(further, progress);
        return columns -> {
            List<ColumnPlan.Use> uses = new ArrayList<>(own.uses(columns));
            List<ColumnPlan.Use> added = more.equals(own) ? uses : more.uses(columns);
            for (int column = 0; column < uses.size(); column++) {
                if (uses.get(column) == ColumnPlan.Use.UNLIKELY && added.get(column) != ColumnPlan.Use.UNLIKELY) {
                    uses.set(column, ColumnPlan.Use.ANY);
                }
            }
            return uses;
        };
    }

    private String lookupVersions(CubeSpec spec, Progress progress) {
        return spelledOut(Lookup.allOf(spec.rules()).stream()
                .map(lookup -> lookup.file().toAbsolutePath() + versionOf(lookup.file(), progress))
                .toList());
    }

    /** With their lengths, or the one dimension "a, b" would look like the two dimensions "a" and "b". */
    private static String spelledOut(List<?> items) {
        return items.stream().map(item -> item.toString().length() + ":" + item).collect(Collectors.joining());
    }

    private <T extends Serializable> T keepDescription(String key, T description) {
        cache.put(key, 0, file -> CacheFile.write(file, description));
        return description;
    }

    /** The same cube, whose closing frees its cells only once they have been written. */
    private RollUp keep(String key, RollUp rollUp) {
        Cells cells = rollUp.cube().cells();
        long bytes = cells.count() * cells.layout().stride() * Long.BYTES;
        CompletableFuture<Void> written = writing.thenRunAsync(
                        () -> cache.put(key, bytes, file -> CacheFile.write(file, rollUp)), Workers::inBackground)
                .exceptionally(doneWithout -> null);
        writing = written;
        return new RollUp(
                new Cube(
                        new Cells(cells.layout(), cells.pages(), () -> closeAfter(written, cells)),
                        rollUp.cube().totals()),
                rollUp.report());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a scratch file to go.
    private static void closeAfter(CompletableFuture<Void> written, Cells cells) {
        written.thenRun(cells::close);
    }

    private synchronized CompletableFuture<Void> pendingWrites() {
        return writing;
    }

    private <T> T cached(
            String what,
            CubeCache.Reader<T> reader,
            Supplier<T> maker,
            BiFunction<String, T, T> keeper,
            Progress progress) {
        String state = version(progress);
        if (!cacheable) {
            return maker.get();
        }
        String key = String.join(
                "\n",
                AppVersion.build() + " " + CacheFile.VERSION,
                source.file().toAbsolutePath().normalize().toString(),
                state,
                spelledOut(source.options().options()),
                what);
        Optional<T> known = cache.get(key, reader);
        servedFromCache |= known.isPresent();
        return known.orElseGet(() -> {
            T made = maker.get();
            return cacheable ? keeper.apply(key, made) : made;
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
            version = versionOf(source.file(), progress);
        }
        return version;
    }

    private String versionOf(Path file, Progress progress) {
        return Optional.of(new FileSource(file, ImportOptions.DETECT))
                .filter(unused -> cacheable)
                .flatMap(FileStamp::of)
                .map(stamp -> stamp.attributes() + (stamp.seesEveryWrite() ? "" : Fingerprint.of(file, progress)))
                .orElse("");
    }

    private Table read(Progress progress) {
        String before = version(progress);
        Table table = TableReader.read(source.file(), source.options(), plan, progress);
        try {
            if (!before.equals(versionOf(source.file(), progress))) {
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
    public Table tableAsDiced(CubeSpec spec, Progress progress) {
        watch.refuseIfChanged(spec);
        return table(progress);
    }

    @Override
    public synchronized Table table(Progress progress) {
        return whole.table(progress);
    }

    @Override
    public void close() {
        whole.close();
        // A command that has printed its answer must not exit before its cube is kept.
        pendingWrites().join();
    }
}
