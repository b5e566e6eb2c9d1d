package diamonddicing.gui.network;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.reading.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** The drawing, and what the pointer and the keys do on it. Only the user moves the camera. */
final class NetworkPicture extends Figure {
    private static final double LINE = 1.35;
    private static final double ZOOM_STEP = 1.3;
    private static final double WHEEL_NOTCH = 40;

    private final Inspection inspection;
    private final Haze haze = new Haze();
    private final LinkPainter links = new LinkPainter(this);
    private final LabelPainter labels = new LabelPainter(this);
    private @Nullable NetworkLayout base;
    private @Nullable Scenery scenery;
    private @Nullable Spots spots;
    private Camera whole = new Camera(0, 0, 1, 1);
    private Optional<Camera> chosen = Optional.empty();
    private Camera.Projection projection = new Camera.Projection(1, 1, 0, 0);
    private Point2D grip = Point2D.ZERO;

    NetworkPicture(Inspection inspection) {
        this.inspection = inspection;
        setFocusTraversable(true);
        PointerTip.install(this, this::told);
        setOnMousePressed(event -> {
            requestFocus();
            grip = new Point2D(event.getX(), event.getY());
        });
        setOnMouseDragged(event -> {
            move(event.getX() - grip.getX(), event.getY() - grip.getY());
            grip = new Point2D(event.getX(), event.getY());
        });
        setOnMouseClicked(this::click);
        setOnScroll(event -> zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / WHEEL_NOTCH), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::onKey);
    }

    /** Another {@code layout} of the whole cube starts with everything in sight. */
    void show(NetworkLayout layout, Scenery changed) {
        if (!layout.equals(base)) {
            base = layout;
            chosen = Optional.empty();
        }
        scenery = changed;
        whole = Camera.around(changed.layout(), changed.nodes().toArray());
        links.sort(changed);
        setAccessibleText("A drawing of " + Words.count(layout.nodeCount(), "node")
                + ". Plus and minus zoom, D zooms to the diamond, 0 shows everything, and Shift with an arrow moves.");
        repaint();
    }

    void frameAll() {
        look(Optional.empty());
    }

    void frameDiamond() {
        Scenery shown = scenery;
        if (shown != null) {
            int[] kept = shown.nodes()
                    .filter(node -> shown.state(node) != Moment.State.DROPPED)
                    .toArray();
            look(kept.length == 0 ? Optional.empty() : Optional.of(Camera.around(shown.layout(), kept)));
        }
    }

    private void look(Optional<Camera> camera) {
        chosen = camera;
        repaint();
    }

    private void move(double x, double y) {
        look(Optional.of(chosen.orElse(whole).moved(x, y, projection)));
    }

    private void zoom(double factor, double x, double y) {
        look(Optional.of(chosen.orElse(whole).zoomed(factor, x, y, projection, whole)));
    }

    /** The plain arrows are left to the replay and to a presenter's clicker. */
    private void onKey(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || (event.getCode().isArrowKey() && !event.isShiftDown())) {
            return;
        }
        double step = 4 * em();
        switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP, getWidth() / 2, getHeight() / 2);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP, getWidth() / 2, getHeight() / 2);
            case DIGIT0, NUMPAD0 -> frameAll();
            case D -> frameDiamond();
            case LEFT -> move(step, 0);
            case RIGHT -> move(-step, 0);
            case UP -> move(0, step);
            case DOWN -> move(0, -step);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private int nodeAt(Point2D point) {
        if (spots == null
                || scenery == null
                || spots.x().length != scenery.layout().nodeCount()) {
            return NetworkLayout.NONE;
        }
        int named = labels.nodeAt(point);
        return named != NetworkLayout.NONE ? named : spots.nodeAt(point.getX(), point.getY());
    }

    private void click(MouseEvent event) {
        if (scenery == null || !event.isStillSincePress() || event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        int node = nodeAt(new Point2D(event.getX(), event.getY()));
        if (node == NetworkLayout.NONE) {
            inspection.deselect();
        } else if (scenery.moment().isQuestion()) {
            inspection.prediction().toggle(scenery.layout().slice(node));
        } else {
            inspection.select(scenery.layout().slice(node));
        }
    }

    private Optional<String> told(Point2D point) {
        int node = nodeAt(point);
        if (scenery == null || node == NetworkLayout.NONE) {
            return Optional.empty();
        }
        int slice = scenery.layout().slice(node);
        String name = Nouns.named(scenery.layout().axes(), slice);
        if (scenery.moment().isQuestion()) {
            return Optional.of(name);
        }
        String state = switch (scenery.state(node)) {
            case KEPT -> scenery.moment() instanceof Moment.End ? "kept" : "still in";
            case FALLING -> "falls now";
            case DROPPED -> "dropped";
        };
        return Optional.of(name + ": " + state
                + scenery.pieces()
                        .map(pieces -> pieces.pieceOf(slice))
                        .filter(piece -> piece >= 0)
                        .map(piece -> ", in piece " + (piece + 1))
                        .orElse(""));
    }

    @Override
    protected void draw(Pen pen) {
        Scenery shown = scenery;
        String note = shown == null ? "" : note(shown);
        double height = getHeight() - LINE * em() * (note.isEmpty() ? 1 : 2);
        double margin = 1.1 * em();
        if (shown == null || height <= 3 * margin || getWidth() <= 5 * margin) {
            return;
        }
        projection = chosen.orElse(whole)
                .onto(new Rectangle2D(2 * margin, margin, getWidth() - 4 * margin, height - 2 * margin));
        Spots placed = Spots.of(shown, projection, em(), new Rectangle2D(0, 0, getWidth(), height));
        spots = placed;
        Optional<PiecePainter> pieces =
                shown.pieces().map(found -> new PiecePainter(this, pen, shown.layout(), placed, found));
        pieces.ifPresent(PiecePainter::drawIslands);
        Haze bulk = links.areMany() && !pen.isFile() ? haze : null;
        if (bulk != null) {
            bulk.start(getWidth(), height, pixelScale());
        }
        links.draw(pen, bulk, shown, placed);
        new NodePainter(this, pen, bulk, shown).draw(placed);
        if (bulk != null) {
            bulk.draw(pen);
        }
        links.drawSelected(pen, shown, placed);
        NodePainter nodes = new NodePainter(this, pen, null, shown);
        nodes.drawMarked(placed);
        labels.draw(pen, shown, placed, pieces.map(PiecePainter::drawNumbers).orElse(List.of()));
        nodes.drawKey(height + 0.75 * em());
        pen.text(
                fit(note, fine(), getWidth()),
                0,
                height + (LINE + 0.7) * em(),
                type(fine(), Ink.MUTED, TextAlignment.LEFT));
    }

    private double pixelScale() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }

    /** Says what is not drawn. It keeps its line as the slider moves, since the drawing would otherwise jump. */
    private String note(Scenery shown) {
        NetworkLayout layout = shown.layout();
        Axes axes = layout.axes();
        List<String> parts = new ArrayList<>();
        if (!layout.isWhole()) {
            parts.add((layout.isOfDiamond() ? "" : "the innermost ") + Words.number(layout.nodeCount()) + " of "
                    + Words.count(axes.sliceCount(), Words.valueNoun(axes)));
        }
        if (layout.links().all() > LinkPainter.MOST_DRAWN) {
            parts.add((links.drawn() < layout.links().all() ? "a sample" : "all")
                    + (layout.isWhole() ? " of the " : " of their ")
                    + Words.count(layout.links().all(), Words.cellNoun(axes)));
        }
        return parts.isEmpty() ? "" : "Drawn: " + String.join(", and ", parts) + ".";
    }
}
