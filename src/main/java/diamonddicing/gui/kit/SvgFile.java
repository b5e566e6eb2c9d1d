package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.scene.transform.NonInvertibleTransformException;
import javafx.scene.transform.Transform;
import org.kordamp.ikonli.javafx.FontIcon;

/** Turns what is on the screen into SVG: pictures, charts, text, lines and plain backgrounds. */
@Internal
public final class SvgFile {
    private final SvgPen pen = new SvgPen();
    private final Transform fromScene;

    private SvgFile(Node root) {
        try {
            fromScene = root.getLocalToSceneTransform().createInverse();
        } catch (NonInvertibleTransformException e) {
            throw new IllegalArgumentException("a picture is scaled to nothing", e);
        }
    }

    /** Call on the JavaFX thread, once the node is laid out. */
    public static String of(Node root, Color paper) {
        SvgFile file = new SvgFile(root);
        Bounds size = root.getLayoutBounds();
        file.pen.fillRect(0, 0, size.getWidth(), size.getHeight(), 0, paper);
        file.walk(root);
        return file.pen.document(size.getWidth(), size.getHeight());
    }

    private void walk(Node node) {
        if (!node.isVisible() || node instanceof ScrollBar) {
            return;
        }
        Transform place = fromScene.createConcatenation(node.getLocalToSceneTransform());
        if (node instanceof Picture picture) {
            pen.placed(place, () -> picture.draw(pen));
            return;
        }
        if (node instanceof Text text) {
            pen.placed(place, () -> write(text));
        } else if (node instanceof Shape shape && shape.getStroke() instanceof Color colour && isSeen(colour)) {
            pen.placed(
                    place,
                    () -> trace(shape, new Pen.Stroke(colour, shape.getStrokeWidth(), shape.getStrokeDashArray())));
        } else if (node instanceof Region region && region.getBackground() != null) {
            region.getBackground().getFills().forEach(fill -> fill(region, fill, place));
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(this::walk);
        }
    }

    private static boolean isSeen(Color colour) {
        return colour.getOpacity() > 0;
    }

    private void fill(Region region, BackgroundFill fill, Transform place) {
        if (!(fill.getFill() instanceof Color colour) || !isSeen(colour)) {
            return;
        }
        if (region.getShape() instanceof SVGPath outline) {
            Bounds drawn = outline.getLayoutBounds();
            Transform stretch =
                    Transform.scale(region.getWidth() / drawn.getWidth(), region.getHeight() / drawn.getHeight());
            pen.placed(place.createConcatenation(stretch), () -> pen.fillPath(outline.getContent(), colour));
            return;
        }
        Insets in = fill.getInsets();
        pen.placed(
                place,
                () -> pen.fillRect(
                        in.getLeft(),
                        in.getTop(),
                        region.getWidth() - in.getLeft() - in.getRight(),
                        region.getHeight() - in.getTop() - in.getBottom(),
                        fill.getRadii().getTopLeftHorizontalRadius(),
                        colour));
    }

    private void trace(Shape shape, Pen.Stroke stroke) {
        if (shape instanceof Line line) {
            pen.line(line.getStartX(), line.getStartY(), line.getEndX(), line.getEndY(), stroke);
        } else if (shape instanceof Path path) {
            List<Point2D> run = new ArrayList<>();
            for (PathElement element : path.getElements()) {
                if (element instanceof MoveTo start) {
                    join(run, stroke);
                    run.clear();
                    run.add(new Point2D(start.getX(), start.getY()));
                } else if (element instanceof LineTo next) {
                    run.add(new Point2D(next.getX(), next.getY()));
                }
            }
            join(run, stroke);
        }
    }

    private void join(List<Point2D> points, Pen.Stroke stroke) {
        if (points.size() > 1) {
            pen.polyline(
                    points.stream().mapToDouble(Point2D::getX).toArray(),
                    points.stream().mapToDouble(Point2D::getY).toArray(),
                    stroke);
        }
    }

    /** SVG does not wrap text, so each line is written where it stands on the screen. An icon's font would be missing. */
    private void write(Text text) {
        if (text instanceof FontIcon || text.getText() == null || !(text.getFill() instanceof Color colour)) {
            return;
        }
        String words = text.getText();
        Pen.Type type = new Pen.Type(text.getFont(), colour, TextAlignment.LEFT);
        for (int from = 0, to; from < words.length(); from = to) {
            Point2D start = caretAt(text, from);
            to = from + 1;
            while (to < words.length() && caretAt(text, to).getY() < start.getY() + 1) {
                to++;
            }
            pen.text(words.substring(from, to).strip(), start.getX(), start.getY(), type);
        }
    }

    /** The middle of the caret before a character. */
    private static Point2D caretAt(Text text, int index) {
        PathElement[] caret = text.caretShape(index, true);
        return caret.length > 1 && caret[0] instanceof MoveTo top && caret[caret.length - 1] instanceof LineTo bottom
                ? new Point2D(top.getX(), (top.getY() + bottom.getY()) / 2)
                : Point2D.ZERO;
    }
}
