package diamonddicing.explore.internal.network;

import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Places a whole graph: each connected part by itself, and then the parts side by side, the largest first. */
final class Arrangement {
    private static final double WIDTH_TO_HEIGHT = 1.7;
    private static final float GAP = 1.6f;

    /** Up to this many nodes, most can have a label, and so are spread more evenly. */
    private static final int FEW_NODES = 200;

    private record Part(int[] nodes, Places places) {
        float width() {
            return Places.span(places.x) + GAP;
        }

        float height() {
            return Places.span(places.y) + GAP;
        }
    }

    private Arrangement() {}

    static Places of(Links links, Progress progress) {
        int[] hops = new int[links.nodeCount()];
        Arrays.fill(hops, -1);
        int[] placeOfNode = new int[hops.length];
        List<Part> parts = new ArrayList<>();
        for (int start = 0; start < hops.length; start++) {
            if (hops[start] < 0) {
                int[] nodes = links.walk(start, hops);
                for (int place = 0; place < nodes.length; place++) {
                    placeOfNode[nodes[place]] = place;
                }
                Links inner = links.within(nodes, placeOfNode);
                Places places = Forces.layOut(inner, progress);
                places.spread(radii(inner), 0, progress);
                parts.add(new Part(nodes, places));
            }
        }
        parts.sort(Comparator.comparingInt(part -> -part.nodes().length));
        return inColumns(parts, hops.length);
    }

    /** The room that each node keeps around it, of its unit of area: more for one with many links. */
    static float[] radii(Links links) {
        double filled = links.nodeCount() <= FEW_NODES ? 0.62 : 0.3;
        float[] radii = new float[links.nodeCount()];
        for (int node = 0; node < radii.length; node++) {
            radii[node] = (float) Math.sqrt(links.degree(node) + 1.0);
        }
        double usual = Places.mean(radii);
        for (int node = 0; node < radii.length; node++) {
            radii[node] = (float) Math.sqrt(filled * radii[node] / usual / Math.PI);
        }
        return radii;
    }

    private static Places inColumns(List<Part> parts, int nodes) {
        double area =
                parts.stream().mapToDouble(part -> part.width() * part.height()).sum();
        double height = Math.max(
                Math.sqrt(area / WIDTH_TO_HEIGHT),
                parts.stream().mapToDouble(Part::height).max().orElse(0));
        Places all = new Places(nodes);
        float left = 0;
        float top = 0;
        float columnWidth = 0;
        for (Part part : parts) {
            if (top > 0 && top + part.height() > height) {
                left += columnWidth;
                top = 0;
                columnWidth = 0;
            }
            float shiftX = left - Places.least(part.places().x);
            float shiftY = top - Places.least(part.places().y);
            for (int place = 0; place < part.nodes().length; place++) {
                all.x[part.nodes()[place]] = part.places().x[place] + shiftX;
                all.y[part.nodes()[place]] = part.places().y[place] + shiftY;
            }
            top += part.height();
            columnWidth = Math.max(columnWidth, part.width());
        }
        return all;
    }
}
