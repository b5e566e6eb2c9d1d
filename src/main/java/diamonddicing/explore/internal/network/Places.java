package diamonddicing.explore.internal.network;

import diamonddicing.work.Progress;

/**
 * Where some nodes are. Only arithmetic that Java defines to the last bit is used on them, so a layout is the same on
 * every machine.
 */
final class Places {
    private static final double GOLDEN_ANGLE = 2.399963229728653;
    private static final int SPREADING_ROUNDS = 50;

    /** Nodes within this many standard deviations of the centre are no outliers. */
    private static final double INNER_SPREADS = 1.5;

    final float[] x;
    final float[] y;

    Places(int nodes) {
        x = new float[nodes];
        y = new float[nodes];
    }

    int count() {
        return x.length;
    }

    /** Moves a node a little, in a direction that differs from seed to seed. */
    void nudge(int node, int seed, double distance) {
        x[node] += (float) (distance * StrictMath.cos(seed * GOLDEN_ANGLE));
        y[node] += (float) (distance * StrictMath.sin(seed * GOLDEN_ANGLE));
    }

    /** Centres them, turns their long side to the horizontal, and gives them about a unit of area each. */
    void standardise() {
        double meanX = mean(x);
        double meanY = mean(y);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int node = 0; node < count(); node++) {
            x[node] -= (float) meanX;
            y[node] -= (float) meanY;
            xx += x[node] * x[node];
            xy += x[node] * y[node];
            yy += y[node] * y[node];
        }
        double angle = StrictMath.atan2(2 * xy, xx - yy) / 2;
        // The area of an evenly filled ellipse with this spread. A chain has none, so it counts as a thin one.
        double area = 4 * Math.PI * Math.max(Math.sqrt(Math.max(0, xx * yy - xy * xy)), (xx + yy) / 8) / count();
        double scale = area == 0 ? 1 : Math.sqrt(count() / area);
        double cos = scale * StrictMath.cos(angle);
        double sin = scale * StrictMath.sin(angle);
        for (int node = 0; node < count(); node++) {
            double along = x[node] * cos + y[node] * sin;
            y[node] = (float) (y[node] * cos - x[node] * sin);
            x[node] = (float) along;
        }
    }

    /** Draws in the far ends of long tails, which would take most of the picture. They must be centred and turned. */
    void drawInOutliers() {
        double spreadX = deviation(x);
        double spreadY = deviation(y);
        for (int node = 0; node < count(); node++) {
            double far = StrictMath.hypot(x[node] / spreadX, y[node] / spreadY);
            if (far > INNER_SPREADS) {
                float shrink = (float) ((INNER_SPREADS + StrictMath.log1p(2 * (far - INNER_SPREADS)) / 2) / far);
                x[node] *= shrink;
                y[node] *= shrink;
            }
        }
    }

    private static double deviation(float[] centred) {
        double squares = 0;
        for (float number : centred) {
            squares += number * number;
        }
        return Math.max(1, Math.sqrt(squares / centred.length));
    }

    /** Pushes apart the nodes whose discs overlap. Those before {@code firstFree} stay where they are. */
    void spread(float[] radii, int firstFree, Progress progress) {
        for (int round = 0; round < SPREADING_ROUNDS; round++) {
            progress.checkCancelled();
            for (int node = firstFree; node < count(); node++) {
                pushFromEarlier(node, radii, firstFree);
            }
        }
    }

    private void pushFromEarlier(int node, float[] radii, int firstFree) {
        for (int other = 0; other < node; other++) {
            float dx = x[node] - x[other];
            float dy = y[node] - y[other];
            float wanted = radii[node] + radii[other];
            float squared = dx * dx + dy * dy;
            if (squared == 0) {
                nudge(node, node, wanted / 2);
            } else if (squared < wanted * wanted) {
                float push = (wanted / (float) Math.sqrt(squared) - 1) / 2;
                x[node] += dx * push;
                y[node] += dy * push;
                if (other >= firstFree) {
                    x[other] -= dx * push;
                    y[other] -= dy * push;
                }
            }
        }
    }

    static double mean(float[] numbers) {
        double sum = 0;
        for (float number : numbers) {
            sum += number;
        }
        return sum / numbers.length;
    }

    static float least(float[] numbers) {
        float least = Float.MAX_VALUE;
        for (float number : numbers) {
            least = Math.min(least, number);
        }
        return least;
    }

    static float span(float[] numbers) {
        float most = -Float.MAX_VALUE;
        for (float number : numbers) {
            most = Math.max(most, number);
        }
        return most - least(numbers);
    }
}
