package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that decides a result.
 *
 * @param carats one for each dimension of the spec; one for a network, or two if it is directed: out, then in
 * @param linked whether the dimensions that are not pinned move together
 * @param pinned the dimensions, by number, that keep their carats when κ is sought
 */
public record Settings(
        Source source, CubeSpec spec, List<BigDecimal> carats, boolean linked, Set<Integer> pinned, Engine engine) {
    public Settings {
        carats = List.copyOf(carats);
        pinned = Set.copyOf(pinned);
        boolean undirected = spec.isNetwork() && !spec.isDirected();
        if (undirected && carats.size() == 2 && carats.get(0).compareTo(carats.get(1)) == 0) {
            carats = carats.subList(0, 1);
        }
        if (undirected && carats.size() != 1) {
            throw new InputException(
                    "A network has one set of nodes, so it takes one number of carats, not " + carats.size() + ".");
        }
        if (spec.isDirected() && carats.size() != 2) {
            throw new InputException(
                    "A directed network takes carats for a node’s outgoing links and for its incoming ones,"
                            + " or one number for both, not " + carats.size() + " numbers.");
        }
        if (carats.size() != spec.caratCount()) {
            throw new InputException("There are " + spec.dimensions().size() + " dimensions but " + carats.size()
                    + " numbers of carats. Give one number for all, or one for each.");
        }
    }

    /** Settings that keep everything. */
    public static Settings of(Source source, CubeSpec spec) {
        return new Settings(
                source, spec, Collections.nCopies(spec.caratCount(), BigDecimal.ZERO), false, Set.of(), Engine.AUTO);
    }

    /** One number serves all dimensions. */
    public Settings withCarats(List<BigDecimal> changed) {
        List<BigDecimal> each = changed.size() == 1 ? Collections.nCopies(carats.size(), changed.get(0)) : changed;
        return new Settings(source, spec, each, linked, pinned, engine);
    }

    /** Sets one dimension's carats, and those of the dimensions that move with it. */
    public Settings withCarats(int dimension, BigDecimal changed) {
        return withCaratsWhere(d -> movesWith(dimension, d), changed);
    }

    /** Sets the carats of all the dimensions that are not pinned. */
    public Settings withFreeCarats(BigDecimal changed) {
        return withCaratsWhere(d -> !pinned.contains(d), changed);
    }

    private Settings withCaratsWhere(IntPredicate moves, BigDecimal changed) {
        return withCarats(dimensions()
                .mapToObj(d -> moves.test(d) ? changed : carats.get(d))
                .toList());
    }

    /** Linking gives all free dimensions the lowest carats among them, which cannot empty the diamond. */
    public Settings withLinked(boolean changed) {
        Settings result = new Settings(source, spec, carats, changed, pinned, engine);
        Optional<BigDecimal> lowest = dimensions()
                .filter(d -> !pinned.contains(d))
                .mapToObj(carats::get)
                .min(Comparator.naturalOrder());
        return changed ? lowest.map(result::withFreeCarats).orElse(result) : result;
    }

    public Settings withPinned(int dimension, boolean changed) {
        Set<Integer> now = dimensions()
                .filter(d -> d == dimension ? changed : pinned.contains(d))
                .boxed()
                .collect(Collectors.toSet());
        return new Settings(source, spec, carats, linked, now, engine).withLinked(linked);
    }

    public Settings withEngine(Engine changed) {
        return new Settings(source, spec, carats, linked, pinned, changed);
    }

    public Settings withSource(Source changed) {
        return new Settings(changed, spec, carats, linked, pinned, engine);
    }

    /** Dimensions that stay keep their carats and pins. New ones start at 0, or with the others if linked. */
    public Settings withSpec(CubeSpec changed) {
        int[] before = changed.dimensions().stream()
                .limit(changed.caratCount())
                .mapToInt(name -> Math.min(spec.dimensions().indexOf(name), carats.size() - 1))
                .toArray();
        BigDecimal initial = dimensions()
                .filter(d -> linked && !pinned.contains(d))
                .mapToObj(carats::get)
                .findFirst()
                .orElse(BigDecimal.ZERO);
        return new Settings(
                source,
                changed,
                Arrays.stream(before)
                        .mapToObj(d -> d < 0 ? initial : carats.get(d))
                        .toList(),
                linked,
                IntStream.range(0, before.length)
                        .filter(d -> pinned.contains(before[d]))
                        .boxed()
                        .collect(Collectors.toSet()),
                engine);
    }

    /** Adds a reading choice, to the source or the rules, wherever it belongs. */
    public Settings with(Option option) {
        if (source instanceof DatabaseSource database && DatabaseSource.accepts(option)) {
            return withSource(database.with(option));
        }
        if (!ImportOptions.accepts(option)) {
            return withSpec(spec.withRules(spec.rules().with(option)));
        }
        if (source instanceof FileSource file) {
            return withSource(new FileSource(file.file(), file.options().with(option)));
        }
        throw new InputException("The option “" + option.name() + "” applies to files only.");
    }

    public Settings with(List<Option> options) {
        Settings result = this;
        List<Option> rules = new ArrayList<>();
        for (Option option : options) {
            if (RowOption.named(option.name()).isPresent()) {
                rules.add(option);
            } else {
                result = result.with(option);
            }
        }
        // In one go, since a drill may bring thousands.
        return rules.isEmpty()
                ? result
                : result.withSpec(spec.withRules(result.spec().rules().withAll(rules)));
    }

    /** All the reading choices. */
    public List<Option> options() {
        List<Option> importing =
                source instanceof FileSource file ? file.options().options() : List.of();
        return Stream.concat(importing.stream(), spec.rules().options().stream())
                .toList();
    }

    public boolean movesWith(int dimension, int other) {
        return other == dimension || (linked && !pinned.contains(dimension) && !pinned.contains(other));
    }

    /** Whether the diamond is cut down to its largest connected piece. */
    @Internal
    public boolean largestPiece() {
        return RowOption.LARGEST_PIECE.isIn(spec.rules());
    }

    @Internal
    public Settings withLargestPiece(boolean wanted) {
        Option rule = RowOption.LARGEST_PIECE.on();
        return withSpec(
                spec.withRules(wanted ? spec.rules().with(rule) : spec.rules().without(rule)));
    }

    /** The conditions are numbered: first the carats, then the requirements. */
    @Internal
    public int conditionCount() {
        return spec.conditionCount();
    }

    /** What a condition asks for. A share is taken of the cube's own total, and rounded up to what a value can have. */
    @Internal
    public BigDecimal threshold(int condition, Axes axes) {
        if (condition < carats.size()) {
            return carats.get(condition);
        }
        Requirement.Threshold given =
                spec.requirements().get(condition - carats.size()).threshold();
        Yardstick yardstick = axes.yardstick(condition);
        return given.share() ? yardstick.scale().toDecimal(yardstick.percent(given.amount())) : given.amount();
    }

    /** Sets carats, with those that move with them, or a requirement's number. */
    @Internal
    public Settings withThreshold(int condition, BigDecimal changed) {
        return condition < carats.size()
                ? withCarats(condition, changed)
                : withSpec(spec.withThreshold(condition - carats.size(), Requirement.Threshold.of(changed)));
    }

    /** All that the diamond must satisfy, in the units of the cube that was loaded for these settings. */
    @Internal
    public Conditions conditions(Axes axes) {
        return Conditions.of(
                axes,
                IntStream.range(0, conditionCount())
                        .mapToLong(c -> axes.yardstick(c).scale().atLeast(threshold(c, axes)))
                        .toArray());
    }

    /** The carats that are not pinned rise together, as for κ. Requirements stay as they are. */
    @Internal
    public Ascent ascent(Axes axes) {
        requireSomeFree();
        return Ascent.of(
                conditions(axes), dimensions().filter(d -> !pinned.contains(d)).toArray());
    }

    /** One condition rises, with any carats that are linked to it, as when its slider moves. */
    @Internal
    public Ascent ascentOf(int condition, Axes axes) {
        return Ascent.of(
                conditions(axes),
                condition < carats.size()
                        ? dimensions().filter(d -> movesWith(condition, d)).toArray()
                        : new int[] {condition});
    }

    private void requireSomeFree() {
        if (pinned.size() == carats.size()) {
            throw new InputException("Every dimension is fixed, so there is none to find κ for. Free at least one.");
        }
    }

    /**
     * The carats alone, without any requirements.
     *
     * @deprecated it leaves out the requirements, which {@link LoadedCube#dice} applies
     */
    @Deprecated
    public long[] units(Scale scale) {
        return carats.stream().mapToLong(scale::atLeast).toArray();
    }

    /**
     * The pinned carats by dimension, for the κ search.
     *
     * @deprecated it leaves out the requirements, which the library applies in its search
     */
    @Deprecated
    public Map<Integer, Long> fixedUnits(Scale scale) {
        requireSomeFree();
        return unitsWhere(pinned::contains, scale);
    }

    /**
     * The carats that stay as they are while one dimension's slider moves, for its ladder.
     *
     * @deprecated it leaves out the requirements, which the library applies in its ladder
     */
    @Deprecated
    public Map<Integer, Long> unitsFixedBeside(int dimension, Scale scale) {
        return unitsWhere(d -> !movesWith(dimension, d), scale);
    }

    private Map<Integer, Long> unitsWhere(IntPredicate chosen, Scale scale) {
        return dimensions()
                .filter(chosen)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(d -> d, d -> scale.atLeast(carats.get(d))));
    }

    private IntStream dimensions() {
        return IntStream.range(0, carats.size());
    }
}
