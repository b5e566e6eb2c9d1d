package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.CaratPlane;
import diamonddicing.dice.internal.frontier.Frontier;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works one map out in the background: its rows of shading from coarse to fine, and the frontier beside them. Every click on the
 * map asks for a dice, which cancels this work, so it keeps what it has and goes on from there.
 */
final class MapMaker {
    /** A frontier by sums can have a million corners, and is traced only this closely. */
    static final String TOLERANCE_PERCENT = "0.4";

    /** Every corner is found in a cube of so few cells, or where a side is too short to have more corners than this. */
    private static final long EXACT_CELLS = 10_000;

    private static final long EXACT_CORNERS = 500;
    private static final int COLUMNS = 512;
    /** With no κ, a side's reach when the other asks for this part of its own tells whether the frontier hugs the edges. */
    private static final int BEND = 10;
    /** A diamond with less than one cell in so many is made of outliers. */
    private static final int OUTLIER_PART = 1000;

    private static final int ROWS = 129;

    /** Fewer rows than this are no picture yet. */
    private static final int FIRST_ROWS = 5;

    /** Each picture adds less than the last, so the wait for the next one doubles from the first to the longest. */
    private static final long FIRST_WAIT_NANOS = 200_000_000;

    private static final long LONGEST_WAIT_NANOS = 800_000_000;

    private final MapQuestion question;
    private final Frontier frontier;
    private volatile @Nullable MapPicture draft;
    private volatile boolean shaded;
    private long lastShown;
    private long wait = FIRST_WAIT_NANOS / 2;
    private volatile @Nullable MapPicture shown;

    /** How the work ended. */
    enum Ending {
        DRAWN,
        NOTHING_LEFT,
        TOO_LARGE
    }

    MapMaker(MapQuestion question) {
        this.question = question;
        frontier = new Frontier(
                question.loaded().lowestUnits(question.across()),
                question.loaded().lowestUnits(question.up()));
    }

    MapQuestion question() {
        return question;
    }

    /** Any thread may ask. */
    Optional<MapPicture> picture() {
        return Optional.ofNullable(shown);
    }

    /** {@code onPicture} runs whenever there is a better {@link #picture}. */
    Ending work(Runnable onPicture, Progress progress) {
        Progress named = progress.renamed("Drawing the carat map");
        Optional<CaratPlane> indexed =
                CaratPlane.of(question.loaded().cells(), question.across(), question.up(), question.fixed(), named);
        if (indexed.isEmpty()) {
            return Ending.TOO_LARGE;
        }
        try (CaratPlane plane = indexed.get()) {
            Optional<MapPicture> start = Optional.ofNullable(draft).or(() -> blank(plane, named));
            start.ifPresent(picture -> draw(plane, picture, onPicture, named));
            return start.isPresent() ? Ending.DRAWN : Ending.NOTHING_LEFT;
        }
    }

    private Optional<MapPicture> blank(CaratPlane plane, Progress progress) {
        long left = question.loaded().lowestUnits(question.across());
        long bottom = question.loaded().lowestUnits(question.up());
        return plane.highestFirst(bottom, progress)
                .filter(right -> right >= left)
                .map(right -> {
                    long top = plane.highestSecond(left, progress).orElseThrow();
                    Optional<Long> kappa = question.hasKappa()
                            ? plane.kappa(progress).filter(carats -> carats >= Math.max(left, bottom))
                            : Optional.empty();
                    long cells = plane.cellsAlong(new long[] {left}, bottom, progress)[0];
                    Optional<Long> landmark =
                            kappa.map(carats -> belowOutliers(plane, carats, Math.max(left, bottom), cells, progress));
                    MapAxis across = MapAxis.covering(
                            left,
                            right,
                            landmark.or(() -> plane.highestFirst(Math.max(bottom, top / BEND), progress))
                                    .orElse(right));
                    return new MapPicture(
                            question,
                            across,
                            MapAxis.covering(
                                    bottom,
                                    top,
                                    landmark.or(() -> plane.highestSecond(Math.max(left, right / BEND), progress))
                                            .orElse(top)),
                            cells,
                            kappa,
                            across.samples(COLUMNS),
                            new TreeMap<>(),
                            List.of(),
                            false,
                            false);
                });
    }

    /** By sums, κ may keep one cell, and sides drawn to its scale would press all other diamonds into a corner. */
    private static long belowOutliers(CaratPlane plane, long kappa, long lowest, long cells, Progress progress) {
        long carats = kappa;
        while (carats / BEND > Math.max(0, lowest)
                && plane.cellsAlong(new long[] {carats}, carats, progress)[0] < cells / OUTLIER_PART) {
            carats /= BEND;
        }
        return carats;
    }

    private void draw(CaratPlane plane, MapPicture start, Runnable onPicture, Progress progress) {
        MapPicture coarse = shade(plane, start, FIRST_ROWS, onPicture, progress);
        show(false, onPicture);
        List<Runnable> halves = List.of(
                () -> {
                    shade(plane, coarse, Integer.MAX_VALUE, onPicture, progress);
                    shaded = true;
                    show(false, onPicture);
                },
                () -> trace(plane, start, onPicture, quietUntilShaded(progress)));
        new Workers<>(Object::new)
                .run(0, halves.size(), (unused, half) -> halves.get(half).run());
        show(true, onPicture);
    }

    /** Adds rows until there are {@code most}, or all. */
    private MapPicture shade(CaratPlane plane, MapPicture start, int most, Runnable onPicture, Progress progress) {
        long[] carats = start.up().samples(ROWS);
        // Row 0, then every 128th, every 64th and so on, so that each round halves the gaps.
        List<Integer> coarseFirst = IntStream.range(0, carats.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> -Integer.numberOfTrailingZeros(row)))
                .limit(most)
                .skip(start.rows().size())
                .toList();
        MapPicture picture = start;
        for (int row : coarseFirst) {
            progress.advance("", (double) picture.rows().size() / carats.length);
            picture = picture.withRow(carats[row], plane.cellsAlong(picture.columns(), carats[row], progress));
            draft = picture;
            if (picture.rows().size() > FIRST_ROWS) {
                showIfDue(onPicture);
            }
        }
        return picture;
    }

    private void trace(CaratPlane plane, MapPicture start, Runnable onPicture, Progress progress) {
        long shortest = Math.min(
                start.across().max() - start.across().min(),
                start.up().max() - start.up().min());
        boolean exact = start.cells() <= EXACT_CELLS || shortest <= EXACT_CORNERS;
        plane.refine(
                frontier,
                exact ? 0 : Double.parseDouble(TOLERANCE_PERCENT) / 100,
                corner -> {
                    if (shaded) {
                        showIfDue(onPicture);
                    }
                },
                progress);
    }

    /** The shading knows how far it is, so the status line is its own while it lasts. */
    private Progress quietUntilShaded(Progress progress) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                if (shaded) {
                    progress.report(stage, fraction);
                }
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private synchronized void showIfDue(Runnable onPicture) {
        if (System.nanoTime() - lastShown > wait) {
            show(false, onPicture);
        }
    }

    private synchronized void show(boolean complete, Runnable onPicture) {
        shown = Objects.requireNonNull(draft)
                .withCorners(frontier.corners(), complete, complete && frontier.within() == 0);
        lastShown = System.nanoTime();
        wait = Math.min(LONGEST_WAIT_NANOS, 2 * wait);
        onPicture.run();
    }
}
