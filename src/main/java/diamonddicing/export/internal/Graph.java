package diamonddicing.export.internal;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Page;
import diamonddicing.cube.Scale;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.cores.CoreNumbers;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** A diamond as nodes, which are its values, and links, which are its cells. */
public final class Graph {
    private final Cube cube;
    private final Diamond diamond;
    private final Axes axes;
    private final Progress progress;
    private final List<Attribute> attributes = new ArrayList<>();
    private final String[] ids;

    /** {@code type} is "string", "long" or "double", which both formats know. */
    record Attribute(String name, String type, IntFunction<Optional<String>> ofSlice) {}

    interface LinkVisitor {
        void visit(long number, String source, String target, String weight) throws XMLStreamException;
    }

    Graph(LoadedCube loaded, Settings settings, Diamond diamond, Progress progress) {
        cube = loaded.requireCube("A graph");
        this.diamond = diamond;
        this.progress = progress;
        axes = diamond.axes();
        ids = idsOfSlices();
        CoreNumbers cores = CoreNumbers.of(loaded, withOneFree(settings), progress);
        Pieces pieces = Pieces.of(cube, diamond.kept(), progress);
        attributes.add(new Attribute("value", "string", slice -> Optional.of(axes.valueOf(slice))));
        attributes.add(new Attribute("dimension", "string", slice -> Optional.of(dimensionOf(slice))));
        addNumber(
                "total",
                axes.scale(),
                slice -> Optional.of(axes.scale().toDecimal(diamond.kept().get(slice))));
        addNumber("core", axes.scale(), cores::survivesUpTo);
        addNumber("piece", Scale.WHOLE, slice -> Optional.of(BigDecimal.valueOf(pieces.pieceOf(slice) + 1)));
        addExtras(new Standings(diamond));
    }

    /** Whether a cell has two ends. */
    public static boolean fits(CubeSpec spec) {
        return spec.dimensions().size() == 2;
    }

    /** It is quick, so it can go before a long load. */
    public static void check(CubeSpec spec) {
        if (!fits(spec)) {
            throw new InputException("A graph needs a network or two dimensions, and this cube has "
                    + spec.dimensions().size() + ". Export its rows instead.");
        }
    }

    /** Core numbers need carats that rise. Where all are fixed, all rise. */
    private static Settings withOneFree(Settings settings) {
        Settings freed = settings;
        for (int d = 0;
                settings.pinned().size() == settings.carats().size()
                        && d < settings.carats().size();
                d++) {
            freed = freed.withPinned(d, false);
        }
        return freed;
    }

    private void addNumber(String name, Scale scale, IntFunction<Optional<BigDecimal>> number) {
        attributes.add(
                new Attribute(name, typeOf(scale), slice -> number.apply(slice).map(BigDecimal::toPlainString)));
    }

    private void addExtras(Standings standings) {
        for (int dimension = 0; dimension < axes.dimensionCount(); dimension++) {
            int own = dimension;
            for (Standings.Extra extra : standings.extras(dimension)) {
                addNumber(
                        extra.name()
                                + (axes.isNetwork()
                                        ? ""
                                        : " per " + axes.dimension(own).name()),
                        axes.yardstick(extra.condition()).scale(),
                        slice -> axes.dimensionOf(slice) == own
                                ? standings.total(diamond.kept(), extra.condition(), slice)
                                : Optional.empty());
            }
        }
    }

    private static String typeOf(Scale scale) {
        return scale.decimals() > 0 ? "double" : "long";
    }

    private String dimensionOf(int slice) {
        return axes.dimension(axes.dimensionOf(slice)).name();
    }

    /** Names, by which other programs know a node. Numbers serve where XML could not tell two names apart. */
    private String[] idsOfSlices() {
        String[] names = new String[axes.sliceCount()];
        Set<String> seen = new HashSet<>(Set.of(""));
        for (int slice : nodes()) {
            names[slice] = Xml.legal((axes.isNetwork() ? "" : dimensionOf(slice) + ":") + axes.valueOf(slice));
            if (!seen.add(names[slice])) {
                IntStream.of(nodes()).forEach(node -> names[node] = "n" + node);
                break;
            }
        }
        return names;
    }

    boolean isDirected() {
        return axes.isDirected();
    }

    String weightType() {
        return typeOf(axes.scale());
    }

    List<Attribute> attributes() {
        return attributes;
    }

    /** The retained slices. */
    int[] nodes() {
        return IntStream.range(0, axes.sliceCount()).filter(diamond.kept()::has).toArray();
    }

    String id(int slice) {
        return ids[slice];
    }

    String label(int slice) {
        return axes.labelOf(slice);
    }

    void forEachLink(LinkVisitor visitor) throws XMLStreamException {
        CellLayout layout = cube.cells().layout();
        long[] buffer = cube.cells().newBuffer();
        long number = 0;
        for (Page page : cube.cells().pages()) {
            progress.advance(
                    "Writing the links",
                    (double) number / Math.max(1, diamond.kept().cells()));
            long[] cells = page.open(buffer);
            for (int at = 0; at < page.length(); at += layout.stride()) {
                String source = ids[layout.slice(cells, at, 0)];
                String target = ids[layout.slice(cells, at, 1)];
                if (source != null && target != null) {
                    BigDecimal weight = axes.scale().toDecimal(layout.weight(cells, at));
                    visitor.visit(number++, source, target, weight.toPlainString());
                }
            }
        }
    }
}
