package diamonddicing.export.report;

import diamonddicing.cube.Cube;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.network.Links;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A network as nodes and links, in the places that the window gives them. */
final class SvgNetwork implements SvgPicture {
    private static final int MOST_LINKS = 12_000;
    private static final int MOST_NAMES = 60;
    private static final double TALLEST = 560;
    private static final double MARGIN = 24;
    private static final double LINE = 14;

    private final NetworkLayout layout;
    private final Diamond diamond;
    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics down;
    private final double zoom;
    private final Svg svg = new Svg();

    private record Name(double left, double right, double y) {
        boolean overlaps(Name other) {
            return left < other.right && other.left < right && Math.abs(y - other.y) < LINE;
        }
    }

    SvgNetwork(Cube cube, Diamond diamond, Progress progress) {
        layout = NetworkLayout.of(cube, progress).including(cube, diamond.kept(), progress);
        this.diamond = diamond;
        across = nodes().mapToDouble(layout::x).summaryStatistics();
        down = nodes().mapToDouble(layout::y).summaryStatistics();
        zoom = Math.min(
                (Svg.WIDTH - 2 * MARGIN) / (across.getMax() - across.getMin() + 1),
                (TALLEST - 2 * MARGIN) / (down.getMax() - down.getMin() + 1));
    }

    private IntStream nodes() {
        return IntStream.range(0, layout.nodeCount());
    }

    private boolean isKept(int node) {
        return diamond.kept().has(layout.slice(node));
    }

    private double x(int node) {
        return Svg.WIDTH / 2.0 + zoom * (layout.x(node) - (across.getMin() + across.getMax()) / 2);
    }

    private double y(int node) {
        return MARGIN + zoom * (layout.y(node) - down.getMin());
    }

    private double radius(int node) {
        return Math.max(1.5, Math.min(7, zoom / 5)) * (isKept(node) ? 1 : 0.7);
    }

    @Override
    public String svg() {
        draw(false);
        draw(true);
        name();
        return svg.finish("The diamond within its network", 2 * MARGIN + zoom * (down.getMax() - down.getMin()));
    }

    private void draw(boolean kept) {
        Links links = layout.links();
        String kind = kept ? "in" : "out";
        svg.add("<path class=\"links %s\" stroke-width=\"%s\" d=\"", kind, links.count() > 2000 ? "0.25" : "1");
        for (int link = 0; link < Math.min(MOST_LINKS, links.count()); link++) {
            int from = links.from(link);
            int to = links.to(link);
            if ((isKept(from) && isKept(to)) == kept) {
                svg.add("M%.0f %.0fL%.0f %.0f", x(from), y(from), x(to), y(to));
            }
        }
        svg.add("\"/>");
        nodes().filter(node -> isKept(node) == kept)
                .forEach(node -> svg.add(
                        "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\">%s</circle>",
                        kind, x(node), y(node), radius(node), Html.element("title", label(node))));
    }

    private String label(int node) {
        return Words.label(diamond.axes(), layout.slice(node));
    }

    /** The retained nodes first, and the largest of each kind, as room allows. */
    private void name() {
        List<Name> placed = new ArrayList<>();
        List<Integer> order = nodes().boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(this::isKept)
                        .thenComparingLong(node -> diamond.start().get(layout.slice(node)))
                        .reversed())
                .toList();
        for (int node : order) {
            String words = Svg.cut(label(node), 24);
            double half = Svg.CHAR_WIDTH * words.length() / 2 + 2;
            double middle = Math.max(half, Math.min(Svg.WIDTH - half, x(node)));
            Name name = new Name(middle - half, middle + half, y(node) - radius(node) - 3);
            if (placed.size() < MOST_NAMES
                    && placed.stream().noneMatch(name::overlaps)
                    && (isKept(node) || !coversKept(name))) {
                placed.add(name);
                svg.text(
                        middle,
                        name.y(),
                        "class=\"node" + (isKept(node) ? " label" : "") + "\" text-anchor=\"middle\"",
                        words);
            }
        }
    }

    private boolean coversKept(Name name) {
        return nodes().filter(this::isKept)
                .anyMatch(node -> name.overlaps(new Name(x(node), x(node), y(node) + LINE / 3)));
    }

    @Override
    public String caption() {
        Links links = layout.links();
        int drawn = Math.min(MOST_LINKS, links.count());
        return "The diamond is blue, and dropped nodes are smaller and grey."
                + (layout.isWhole()
                        ? ""
                        : " Only the innermost " + Words.number(layout.nodeCount()) + " nodes are drawn.")
                + (drawn < links.all() ? " An even sample of " + Words.number(drawn) + " links is drawn." : "")
                + (diamond.axes().isDirected() ? " The links’ directions are not shown." : "");
    }
}
