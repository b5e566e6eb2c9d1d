package diamonddicing.gui.kit;

import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;

/** Draws on the screen. */
record CanvasPen(Drawing drawing, GraphicsContext canvas) implements Pen {
    @Override
    public void fillRect(double x, double y, double width, double height, double radius, Color colour) {
        canvas.setFill(colour);
        if (radius > 0) {
            canvas.fillRoundRect(x, y, width, height, 2 * radius, 2 * radius);
        } else {
            canvas.fillRect(x, y, width, height);
        }
    }

    @Override
    public void strokeRect(double x, double y, double width, double height, double radius, Stroke stroke) {
        use(stroke);
        canvas.strokeRoundRect(x, y, width, height, 2 * radius, 2 * radius);
    }

    @Override
    public void fillCircle(double x, double y, double radius, Color colour) {
        canvas.setFill(colour);
        canvas.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void strokeCircle(double x, double y, double radius, Stroke stroke) {
        use(stroke);
        canvas.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, Stroke stroke) {
        use(stroke);
        canvas.strokeLine(fromX, fromY, toX, toY);
    }

    @Override
    public void polyline(double[] xs, double[] ys, Stroke stroke) {
        use(stroke);
        canvas.strokePolyline(xs, ys, xs.length);
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys, Color colour) {
        canvas.setFill(colour);
        canvas.fillPolygon(xs, ys, xs.length);
    }

    @Override
    public void image(Image image, Rectangle2D box) {
        canvas.setImageSmoothing(false);
        canvas.drawImage(image, box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        canvas.setFont(type.font());
        canvas.setFill(type.colour());
        canvas.setTextAlign(type.alignment());
        if (type.degrees() == 0) {
            drawing.write(canvas, text, x, y);
            return;
        }
        canvas.save();
        canvas.translate(x, y);
        canvas.rotate(type.degrees());
        drawing.write(canvas, text, 0, 0);
        canvas.restore();
    }

    private void use(Stroke stroke) {
        canvas.setStroke(stroke.colour());
        canvas.setLineWidth(stroke.width());
        canvas.setLineCap(StrokeLineCap.BUTT);
        if (!stroke.dashes().isEmpty() || canvas.getLineDashes() != null) {
            canvas.setLineDashes(
                    stroke.dashes().stream().mapToDouble(Double::doubleValue).toArray());
        }
    }
}
