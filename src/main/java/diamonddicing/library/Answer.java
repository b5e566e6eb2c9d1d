package diamonddicing.library;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.dice.internal.explain.Binding;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.compare.Changes;
import diamonddicing.explore.internal.compare.Snapshot;
import diamonddicing.explore.internal.network.DiamondPieces;
import diamonddicing.explore.internal.profile.Profiler;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.export.Contents;
import diamonddicing.export.internal.Export;
import diamonddicing.export.internal.FileFormat;
import diamonddicing.export.internal.Style;
import diamonddicing.export.report.Report;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One diamond: the largest part of the cube in which every value has its dimension's carats. It may be empty. */
public final class Answer {
    private final Diamonds cube;
    private final Settings settings;
    private final Diamond diamond;

    Answer(Diamonds cube, Settings settings, Diamond diamond) {
        this.cube = cube;
        this.settings = settings;
        this.diamond = diamond;
    }

    public boolean isEmpty() {
        return diamond.isEmpty();
    }

    /** Its cells, or in a network its links. */
    public long cells() {
        return diamond.kept().cells();
    }

    /** The count, sum or largest of all its cells. */
    public BigDecimal total() {
        return diamond.axes().scale().toDecimal(diamond.kept().total());
    }

    /** A dimension's retained values, in the order of {@link String#compareTo}. */
    public List<String> values(String dimension) {
        return diamond.values(cube.dimension(dimension));
    }

    /** What the option {@code label} calls those values, in the same order. A value with no label stands for itself. */
    public List<String> labels(String dimension) {
        return diamond.kept()
                .present(cube.dimension(dimension))
                .mapToObj(diamond.axes()::labelOf)
                .toList();
    }

    /** Each retained value's total within the diamond, in the same order. */
    public Map<String, BigDecimal> totals(String dimension) {
        Axes axes = diamond.axes();
        Map<String, BigDecimal> totals = new LinkedHashMap<>();
        diamond.kept()
                .present(cube.dimension(dimension))
                .forEach(slice -> totals.put(
                        axes.valueOf(slice),
                        axes.scale().toDecimal(diamond.kept().get(slice))));
        return Collections.unmodifiableMap(totals);
    }

    /** The requirements that remove nothing that the other conditions would keep. It dices once more for each condition. */
    public List<String> idleRequirements() {
        List<Requirement> asked = settings.spec().requirements();
        if (asked.isEmpty()) {
            return List.of();
        }
        Diamond whole = settings.largestPiece() ? cube.dice(settings.withLargestPiece(false)).diamond : diamond;
        Binding binding = Binding.of(cube.loaded().dicer(settings.engine()), whole, cube.progress());
        return IntStream.range(0, asked.size())
                .filter(each -> !binding.binds(settings.carats().size() + each))
                .mapToObj(each -> asked.get(each).text())
                .toList();
    }

    /** The answer in the table's own words: "3 products with at least 5 in sales, in 3 cities with at least 10". */
    public String sentence() {
        return Sentence.of(settings, diamond.axes(), Extent.of(diamond.kept()).values());
    }

    /** For each value of a column or level, the rows used and those in the diamond. The cube must still be open. */
    public List<Group> profile(String column) {
        return profile(Optional.of(column)).values().iterator().next();
    }

    /** The same for every column that can tell something, those in which kept and dropped rows differ most first. */
    public Map<String, List<Group>> profile() {
        return profile(Optional.empty());
    }

    private Map<String, List<Group>> profile(Optional<String> by) {
        return Readings.groups(
                Profiler.profile(cube.dataset(), settings.spec(), by, diamond, cube.progress()),
                settings.spec().aggregator().needsMeasure());
    }

    /** The connected pieces, the one with most cells first. The cube must still be open. */
    public List<Piece> pieces() {
        return Readings.pieces(DiamondPieces.of(cube.loaded(), settings, cube.progress()));
    }

    /** Who stayed, left and entered on the way to a later diamond, in each dimension that both have by name. */
    public List<Change> compare(Answer later) {
        return Readings.changes(Changes.between(snapshot(), later.snapshot()));
    }

    private Snapshot snapshot() {
        return new Snapshot(settings, diamond, Optional.empty());
    }

    /**
     * Writes a file for another program, as {@code --verbatim} does, and returns the rows below its header. The name
     * picks the format; for a graph or a report it returns the cells. The cube must still be open.
     */
    public long write(Path file, Contents contents) {
        if (FileFormat.of(file) == FileFormat.REPORT) {
            Report.of(export(), Optional.empty(), cube.progress()).write(file);
            return cells();
        }
        return export().withContents(contents).withStyle(Style.VERBATIM).write(file, cube.progress());
    }

    @Internal
    public Export export() {
        return Export.of(settings, cube.dataset(), cube.loaded(), diamond);
    }

    @Internal
    public Settings settings() {
        return settings;
    }

    @Internal
    public Diamond diamond() {
        return diamond;
    }

    @Override
    public String toString() {
        return Words.size(diamond.axes(), Extent.of(diamond.kept()).values()) + ": "
                + Words.share(diamond.start(), cells(), diamond.kept().total());
    }
}
