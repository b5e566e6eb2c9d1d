package diamonddicing.gui.model;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.ladders.LadderSource;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.table.Catalog;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.shape.Shaping;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cube in the window, with the dataset that it came from. Two are equal only if they are the same load. */
public final class Loaded {
    private final OpenSource source;
    private final Catalog catalog;
    private final LoadedCube cube;
    private final Settings settings;
    private final FirstLook firstLook;
    private final @Nullable Loaded origin;
    private final Optional<LadderSource> ladders;

    private Loaded(
            OpenSource source,
            Catalog catalog,
            LoadedCube cube,
            Settings settings,
            FirstLook firstLook,
            @Nullable Loaded origin) {
        this.source = source;
        this.catalog = catalog;
        this.cube = cube;
        this.settings = settings;
        this.firstLook = firstLook;
        this.origin = origin;
        ladders = cube.cube().map(LadderSource::new);
    }

    /** Loads on the calling thread, for what the window starts with. */
    @Internal
    public static Loaded of(Settings settings) {
        return of(new OpenSource(settings.source()), settings, false, Progress.NONE);
    }

    /**
     * Loads a cube and takes a first look at it. Settings with no dimensions get the catalog's guess.
     *
     * @param chooseCarats whether to replace the carats with ones that suit the cube
     */
    static Loaded of(OpenSource source, Settings wanted, boolean chooseCarats, Progress progress) {
        RowRules rules = wanted.spec().rules();
        Catalog catalog = Shaping.catalog(source.catalog(progress), rules, progress);
        Settings complete = wanted.spec().dimensions().isEmpty()
                ? wanted.withSpec(catalog.guess()
                                .withRules(catalog.guess().rules().withAll(rules.options())))
                        .withLinked(true)
                : wanted;
        LoadedCube cube = source.load(complete, progress);
        try {
            FirstLook look = FirstLook.of(cube, complete.conditions(cube.axes()), progress);
            BigDecimal starting = cube.axes().scale().toDecimal(look.startingUnits());
            Settings settings =
                    chooseCarats ? startingAt(starting.stripTrailingZeros(), complete, cube.axes()) : complete;
            return new Loaded(source, catalog, cube, settings, look, null);
        } catch (RuntimeException | Error e) {
            cube.close();
            throw e;
        }
    }

    private static Settings startingAt(BigDecimal carats, Settings settings, Axes axes) {
        return settings.withCarats(IntStream.range(0, axes.caratCount())
                .mapToObj(c -> isSetAside(settings, axes, c) ? BigDecimal.ZERO : carats)
                .toList());
    }

    /** Whether a condition is the carats of a dimension that is weighed in its own way: by its requirements alone. */
    @Internal
    public static boolean isSetAside(Settings settings, Axes axes, int condition) {
        return settings.pinned().contains(condition)
                && settings.carats().get(condition).signum() == 0
                && !axes.isDirected()
                && axes.conditionsOf(condition).length > 1;
    }

    /** A diamond of this cube whose cells have been fetched from its database, with the same sliders. */
    Loaded atHome(LoadedCube home) {
        FirstLook look = new FirstLook(firstLook.scales(), firstLook.startingUnits(), Map.of());
        return new Loaded(source, catalog, home, settings, look, origin());
    }

    /** The settings that it was loaded with, with whatever was guessed filled in. */
    Settings firstSettings() {
        return settings;
    }

    /** The whole cube: this one, unless it is a diamond that was fetched. */
    @Internal
    public Loaded origin() {
        return origin == null ? this : origin;
    }

    /** For background work only. */
    public Dataset dataset() {
        return source.dataset();
    }

    public Catalog catalog() {
        return catalog;
    }

    public LoadedCube cube() {
        return cube;
    }

    public Axes axes() {
        return cube.axes();
    }

    /** Whether the cells are on this computer, as the ladder, the cascade and the matrix need. */
    public boolean isLocal() {
        return cube.cube().isPresent();
    }

    /** The cells of a cube that {@link #isLocal}. */
    public Cube cells() {
        return cube.cube().orElseThrow();
    }

    public SliderScale sliderScale() {
        return sliderScale(0);
    }

    @Internal
    public SliderScale sliderScale(int condition) {
        return firstLook.scales().get(condition);
    }

    /** The lowest threshold, in units, that a condition's slider offers and that these cells can answer. */
    @Internal
    public long lowestUnits(int condition) {
        return Math.max(sliderScale(condition).min(), cube.floor(condition));
    }

    /** Whether the source file has been written to, moved or deleted since it was read. For background work only. */
    public boolean sourceHasChanged() {
        return source.hasChanged();
    }

    OpenSource source() {
        return source;
    }

    FirstLook firstLook() {
        return firstLook;
    }

    /** Empty if the cube is too large for a ladder. For background work only. */
    Optional<Ladder> buildLadder(Ascent ascent, Progress progress) {
        return ladders.flatMap(source -> source.build(ascent, progress));
    }

    /** Notes a diamond from which a later ladder may start. For background work only. */
    void remember(Diamond diamond) {
        ladders.ifPresent(source -> source.remember(diamond));
    }
}
