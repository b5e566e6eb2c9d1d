package diamonddicing.gui.kit;

import java.util.Base64;
import java.util.Formatter;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.transform.Transform;

/** Draws as SVG, in which text stays text. */
final class SvgPen implements Pen {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
    /** From the middle of a line down to its baseline. Not every program that reads SVG can centre text itself. */
    private static final double BASELINE_EMS = 0.36;

    private final StringBuilder body = new StringBuilder();

    /** The whole file. */
    String document(double width, double height) {
        return format("""
                        <?xml version="1.0" encoding="UTF-8"?>
                        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
                        width="%1$.0f" height="%2$.0f" viewBox="0 0 %1$.0f %2$.0f" \
                        font-family="%3$s, Helvetica, Arial, sans-serif">
                        """, width, height, Typeface.FAMILY) + body + "</svg>\n";
    }

    /** Moves or turns all that {@code drawing} draws. */
    void placed(Transform by, Runnable drawing) {
        add(
                "<g transform=\"matrix(%.4f %.4f %.4f %.4f %.1f %.1f)\">",
                by.getMxx(), by.getMyx(), by.getMxy(), by.getMyy(), by.getTx(), by.getTy());
        drawing.run();
        add("</g>");
    }

    /** {@code outline} is SVG path data. */
    void fillPath(String outline, Color colour) {
        add("<path d=\"%s\" %s/>", escape(outline), paint("fill", colour));
    }

    @Override
    public boolean isFile() {
        return true;
    }

    @Override
    public void fillRect(double x, double y, double width, double height, double radius, Color colour) {
        rect(x, y, width, height, radius, paint("fill", colour));
    }

    @Override
    public void strokeRect(double x, double y, double width, double height, double radius, Stroke stroke) {
        rect(x, y, width, height, radius, outline(stroke));
    }

    private void rect(double x, double y, double width, double height, double radius, String style) {
        if (width > 0 && height > 0) {
            add(
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" %s/>",
                    x, y, width, height, Math.min(radius, Math.min(width, height) / 2), style);
        }
    }

    @Override
    public void fillCircle(double x, double y, double radius, Color colour) {
        circle(x, y, radius, paint("fill", colour));
    }

    @Override
    public void strokeCircle(double x, double y, double radius, Stroke stroke) {
        circle(x, y, radius, outline(stroke));
    }

    private void circle(double x, double y, double radius, String style) {
        add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" %s/>", x, y, radius, style);
    }

    @Override
    public void line(double fromX, double fromY, double toX, double toY, Stroke stroke) {
        polyline(new double[] {fromX, toX}, new double[] {fromY, toY}, stroke);
    }

    @Override
    public void polyline(double[] xs, double[] ys, Stroke stroke) {
        add("<polyline points=\"%s\" %s/>", points(xs, ys), outline(stroke));
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys, Color colour) {
        add("<polygon points=\"%s\" %s/>", points(xs, ys), paint("fill", colour));
    }

    private static String points(double[] xs, double[] ys) {
        return IntStream.range(0, xs.length)
                .mapToObj(at -> format("%.1f,%.1f", xs[at], ys[at]))
                .collect(Collectors.joining(" "));
    }

    @Override
    public void image(Image image, Rectangle2D box) {
        add(
                "<image x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" preserveAspectRatio=\"none\""
                        + " image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,%s\"/>",
                box.getMinX(),
                box.getMinY(),
                box.getWidth(),
                box.getHeight(),
                Base64.getEncoder().encodeToString(PngFile.encode(image)));
    }

    @Override
    public void text(String text, double x, double y, Type type) {
        if (text.isBlank()) {
            return;
        }
        Font font = type.font();
        String anchor = switch (type.alignment()) {
            case CENTER -> "middle";
            case RIGHT -> "end";
            case LEFT, JUSTIFY -> "start";
        };
        String style = (font.getStyle().contains("Bold") ? " font-weight=\"bold\"" : "")
                + (font.getStyle().contains("Italic") ? " font-style=\"italic\"" : "")
                + (type.degrees() == 0 ? "" : format(" transform=\"rotate(%.1f %.1f %.1f)\"", type.degrees(), x, y));
        add(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\" text-anchor=\"%s\" %s%s>%s</text>",
                x,
                y + BASELINE_EMS * font.getSize(),
                font.getSize(),
                anchor,
                paint("fill", type.colour()),
                style,
                escape(text));
    }

    private static String outline(Stroke stroke) {
        String dashes = stroke.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
        return format("fill=\"none\" %s stroke-width=\"%.2f\"", paint("stroke", stroke.colour()), stroke.width())
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    private static String paint(String part, Color colour) {
        return format(
                        "%s=\"#%02x%02x%02x\"",
                        part,
                        Math.round(255 * colour.getRed()),
                        Math.round(255 * colour.getGreen()),
                        Math.round(255 * colour.getBlue()))
                + (colour.isOpaque() ? "" : format(" %s-opacity=\"%.2f\"", part, colour.getOpacity()));
    }

    private static String escape(String text) {
        return NOT_XML.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void add(String pattern, Object... arguments) {
        body.append(format(pattern, arguments)).append('\n');
    }

    private static String format(String pattern, Object... arguments) {
        return new Formatter(Locale.ROOT).format(pattern, arguments).toString();
    }
}
