package diamonddicing.explore.internal.network;

import diamonddicing.work.Progress;
import java.util.Arrays;

/**
 * Lays out a connected graph with the forces of ForceAtlas2 (Jacomy and others, 2014). Links pull like springs, and nodes
 * repel by the product of their degrees, which parts groups and leaves room around hubs. A round takes time quadratic
 * in the nodes.
 */
final class Forces {
    private static final int ROUNDS = 220;
    private static final float MOMENTUM = 0.7f;
    private static final float STEP = 0.4f;
    private static final float GRAVITY = 0.004f;

    /** Keeps the force between two nodes in one place finite. */
    private static final float SOFTENING = 1e-4f;

    private final Links links;
    private final float[] x;
    private final float[] y;
    private final float[] mass;
    private final float[] pushX;
    private final float[] pushY;
    private final float[] speedX;
    private final float[] speedY;
    private final float repulsion;

    private Forces(Links links, Places places) {
        this.links = links;
        x = places.x;
        y = places.y;
        mass = new float[x.length];
        for (int node = 0; node < x.length; node++) {
            mass[node] = links.degree(node) + 1f;
        }
        pushX = new float[x.length];
        pushY = new float[x.length];
        speedX = new float[x.length];
        speedY = new float[x.length];
        // The forces then balance when links are about 1 long.
        double allMass = 2.0 * links.count() + x.length;
        repulsion = (float) (2 * links.count() / (allMass * allMass));
    }

    static Places layOut(Links links, Progress progress) {
        if (links.count() == 0) {
            return new Places(links.nodeCount());
        }
        Places places = PivotScaling.of(links);
        Forces forces = new Forces(links, places);
        forces.scaleToUnitLinks();
        for (int round = 0; round < ROUNDS; round++) {
            progress.advance("Laying out the network", (double) round / ROUNDS);
            forces.move(0.02f + 0.6f * (ROUNDS - round) / ROUNDS);
        }
        places.standardise();
        places.drawInOutliers();
        places.standardise();
        return places;
    }

    private void scaleToUnitLinks() {
        double squares = 0;
        for (int link = 0; link < links.count(); link++) {
            float dx = x[links.from(link)] - x[links.to(link)];
            float dy = y[links.from(link)] - y[links.to(link)];
            squares += dx * dx + dy * dy;
        }
        float scale = (float) Math.sqrt(links.count() / squares);
        for (int node = 0; node < x.length; node++) {
            x[node] *= scale;
            y[node] *= scale;
        }
    }

    private void move(float longestStep) {
        Arrays.fill(pushX, 0);
        Arrays.fill(pushY, 0);
        for (int node = 0; node < x.length; node++) {
            repelAll(x[node], y[node], repulsion * mass[node]);
        }
        for (int link = 0; link < links.count(); link++) {
            int from = links.from(link);
            int to = links.to(link);
            pushX[from] += (x[to] - x[from]) / mass[from];
            pushY[from] += (y[to] - y[from]) / mass[from];
            pushX[to] += (x[from] - x[to]) / mass[to];
            pushY[to] += (y[from] - y[to]) / mass[to];
        }
        for (int node = 0; node < x.length; node++) {
            float dx = MOMENTUM * speedX[node] + STEP * (pushX[node] - GRAVITY * x[node]);
            float dy = MOMENTUM * speedY[node] + STEP * (pushY[node] - GRAVITY * y[node]);
            float brake = Math.min(1, longestStep / (float) Math.sqrt(dx * dx + dy * dy + SOFTENING));
            speedX[node] = dx * brake;
            speedY[node] = dy * brake;
            x[node] += speedX[node];
            y[node] += speedY[node];
        }
    }

    /** One node's push on all, in a loop with no branch and no running sum, which the compiler turns into vector code. */
    private void repelAll(float fromX, float fromY, float strength) {
        for (int node = 0; node < x.length; node++) {
            float dx = x[node] - fromX;
            float dy = y[node] - fromY;
            float push = strength / (dx * dx + dy * dy + SOFTENING);
            pushX[node] += dx * push;
            pushY[node] += dy * push;
        }
    }
}
