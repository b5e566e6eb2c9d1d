package diamonddicing.gui.profile;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.profile.Bar;
import diamonddicing.explore.internal.profile.ColumnProfile;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.reading.Figure;
import diamonddicing.gui.reading.LevelMenu;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** One column's paired bars: each group's share of the kept rows, and of the dropped rows. A bar offers its filter. */
final class ColumnChart extends Figure {
    private static final double HEADER = 2.9;
    private static final double ROW = 1.95;
    private static final double UPRIGHT_BARS = 7;
    private static final double UPRIGHT_LABELS = 1.5;
    private static final double DROPPED_TINT = 0.5;
    private static final int NO_BAR = -1;

    private final Explorer explorer;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable ColumnProfile column;
    private List<Bar> bars = List.of();
    private boolean upright;
    private int unlisted;
    private int pointed = NO_BAR;

    ColumnChart(Explorer explorer) {
        this.explorer = explorer;
        setFocusTraversable(true);
        PointerTip.install(this, point -> menu.isShowing() ? Optional.empty() : told(barAt(point)));
        setOnMouseMoved(event -> point(barAt(new Point2D(event.getX(), event.getY()))));
        setOnMouseExited(event -> point(menu.isShowing() ? pointed : NO_BAR));
        setOnMouseClicked(event -> offer(barAt(new Point2D(event.getX(), event.getY()))));
        setOnKeyPressed(this::onKey);
    }

    void show(ColumnProfile changed, int mostBars) {
        column = changed;
        bars = changed.bars(mostBars);
        // Periods and bands read from left to right, unless they are few enough to have their numbers written out.
        upright = !changed.level().isPlain() && bars.size() > ColumnProfile.USUAL_BARS;
        unlisted = changed.isSplit() && !upright ? changed.groups().size() - bars.size() : 0;
        pointed = NO_BAR;
        menu.hide();
        setAccessibleText(changed.level().words() + ": " + changed.contrast().words());
        requestLayout();
    }

    double height() {
        return Math.ceil(em()
                * (HEADER
                        + (upright
                                ? UPRIGHT_BARS + UPRIGHT_LABELS + 1
                                : ROW * bars.size() + (unlisted > 0 ? 1.2 : 0))));
    }

    private Rectangle2D boxOf(int bar) {
        double top = HEADER * em();
        double step = getWidth() / bars.size();
        return upright
                ? new Rectangle2D(bar * step, top, step, (UPRIGHT_BARS + 1) * em())
                : new Rectangle2D(0, top + bar * ROW * em(), getWidth(), ROW * em());
    }

    private int barAt(Point2D point) {
        for (int bar = 0; bar < bars.size(); bar++) {
            if (boxOf(bar).contains(point)) {
                return bar;
            }
        }
        return NO_BAR;
    }

    private void point(int bar) {
        if (bar != pointed) {
            pointed = bar;
            told(bar).ifPresent(this::setAccessibleText);
            repaint();
        }
    }

    private void onKey(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN, RIGHT -> point(Math.min(bars.size() - 1, pointed + 1));
            case UP, LEFT -> point(Math.min(bars.size() - 1, Math.max(0, pointed - 1)));
            case ENTER, SPACE, CONTEXT_MENU -> offer(pointed);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Optional<String> told(int at) {
        if (column == null || at == NO_BAR) {
            return Optional.empty();
        }
        Bar bar = bars.get(at);
        return Optional.of(
                bar.label() + ": " + Words.number(bar.keptRows()) + " of its " + Words.count(bar.rows(), "row")
                        + " kept (" + Words.percent(bar.keptRows(), bar.rows()) + ").\nIt has "
                        + ColumnProfile.percent(column.keptShare(bar)) + " of the kept rows, and "
                        + ColumnProfile.percent(column.droppedShare(bar)) + " of the dropped rows."
                        + (bar.only().isPresent() ? "\nClick to filter by it." : ""));
    }

    private void offer(int at) {
        ColumnProfile shown = column;
        menu.hide();
        if (shown == null || at == NO_BAR) {
            return;
        }
        Bar bar = bars.get(at);
        List<MenuItem> items = new ArrayList<>();
        bar.only()
                .ifPresent(rule -> items.add(
                        Ui.item("Keep only " + bar.phrase(), () -> LevelMenu.keepOnly(explorer, shown.level(), rule))));
        bar.without()
                .ifPresent(rule -> items.add(Ui.item(
                        "Leave out " + bar.phrase(),
                        () -> explorer.change(explorer.intended().with(rule)))));
        if (!items.isEmpty()) {
            Rectangle2D box = boxOf(at);
            Point2D place = localToScreen(box.getMinX() + box.getWidth() / 3, box.getMaxY());
            menu.getItems().setAll(items);
            menu.show(getScene().getWindow(), place.getX(), place.getY());
        }
    }

    @Override
    protected void draw(Pen pen) {
        ColumnProfile shown = column;
        if (shown == null) {
            return;
        }
        String verdict = shown.contrast().words();
        double room = getWidth() - widthOf(verdict, fine()) - em();
        pen.text(
                fit(Words.value(shown.level().words()), bold(), room),
                0,
                0.7 * em(),
                type(bold(), Ink.TEXT, TextAlignment.LEFT));
        pen.text(verdict, getWidth(), 0.7 * em(), type(fine(), Ink.MUTED, TextAlignment.RIGHT));
        double next = key(pen, 0, 2 * em(), colour(Ink.KEPT), "% of kept rows");
        key(pen, next, 2 * em(), tint(Ink.DROPPED, DROPPED_TINT), "% of dropped rows");
        if (pointed != NO_BAR) {
            Rectangle2D box = boxOf(pointed);
            pen.fillRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 3, tint(Ink.KEPT, 0.1));
        }
        double most = bars.stream()
                .mapToDouble(bar -> Math.max(shown.keptShare(bar), shown.droppedShare(bar)))
                .reduce(Double.MIN_NORMAL, Math::max);
        if (upright) {
            drawUpright(pen, shown, most);
        } else {
            drawAcross(pen, shown, most);
        }
    }

    private void drawAcross(Pen pen, ColumnProfile shown, double most) {
        double names = Math.min(
                0.45 * getWidth(),
                bars.stream()
                        .mapToDouble(bar -> widthOf(bar.label(), font()))
                        .max()
                        .orElse(0));
        double left = Math.rint(names + 0.6 * em());
        double room = getWidth() - left - widthOf("<0.1% ", fine());
        for (int at = 0; at < bars.size(); at++) {
            Bar bar = bars.get(at);
            double middle = boxOf(at).getMinY() + ROW * em() / 2;
            pen.text(fit(bar.label(), font(), names), names, middle, type(font(), Ink.TEXT, TextAlignment.RIGHT));
            drawBar(pen, left, middle - 0.41 * em(), shown.keptShare(bar), room / most, Ink.KEPT);
            drawBar(pen, left, middle + 0.41 * em(), shown.droppedShare(bar), room / most, Ink.DROPPED);
        }
        if (unlisted > 0) {
            pen.text(
                    "and " + Words.count(unlisted, "smaller group"),
                    left,
                    height() - 0.6 * em(),
                    type(fine(), Ink.MUTED, TextAlignment.LEFT));
        }
    }

    private Color fill(Ink ink) {
        return ink == Ink.KEPT ? colour(ink) : tint(ink, DROPPED_TINT);
    }

    private void drawBar(Pen pen, double left, double middle, double share, double scale, Ink ink) {
        double length = share == 0 ? 0 : Math.max(1, share * scale);
        pen.fillRect(left, Math.rint(middle - 0.33 * em()), length, Math.rint(0.66 * em()), 0, fill(ink));
        pen.text(
                ColumnProfile.percent(share),
                left + length + 0.25 * em(),
                middle,
                type(fine(), ink, TextAlignment.LEFT));
    }

    private void drawUpright(Pen pen, ColumnProfile shown, double most) {
        double floor = Math.rint(boxOf(0).getMaxY());
        double ceiling = floor - Math.rint(UPRIGHT_BARS * em());
        pen.line(0, ceiling + 0.5, getWidth(), ceiling + 0.5, new Pen.Stroke(tint(Ink.MUTED, 0.3), 1, 3));
        pen.text(ColumnProfile.percent(most), 0, ceiling - 0.5 * em(), type(fine(), Ink.MUTED, TextAlignment.LEFT));
        double free = 0;
        for (int at = 0; at < bars.size(); at++) {
            Bar bar = bars.get(at);
            Rectangle2D box = boxOf(at);
            double middle = box.getMinX() + box.getWidth() / 2;
            double width = 0.39 * box.getWidth();
            double kept = shown.keptShare(bar) / most * (floor - ceiling);
            double dropped = shown.droppedShare(bar) / most * (floor - ceiling);
            pen.fillRect(middle - width, floor - kept, width, kept, 0, fill(Ink.KEPT));
            pen.fillRect(middle, floor - dropped, width, dropped, 0, fill(Ink.DROPPED));
            String label = bar.label()
                    .replaceFirst(" to under .*", "")
                    .replace(" or more", "+")
                    .replace("under ", "<");
            double half = widthOf(label, fine()) / 2;
            double x = Math.max(half, Math.min(getWidth() - half, middle));
            if (x - half >= free) {
                pen.line(middle, floor, middle, floor + 0.25 * em(), new Pen.Stroke(colour(Ink.MUTED), 1));
                pen.text(label, x, floor + 0.85 * em(), type(fine(), Ink.TEXT, TextAlignment.CENTER));
                free = x + half + 0.6 * em();
            }
        }
        pen.line(0, floor + 0.5, getWidth(), floor + 0.5, new Pen.Stroke(tint(Ink.MUTED, 0.6), 1));
    }
}
