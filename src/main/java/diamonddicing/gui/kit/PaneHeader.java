package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** A pane's tabs on the left and its tools on the right, or on a line of their own where both do not fit. */
@Internal
public final class PaneHeader extends Pane {
    private final Region tabs;
    private final Region tools;

    public PaneHeader(Region tabs, Region tools) {
        super(tabs, tools);
        this.tabs = tabs;
        this.tools = tools;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    private double lineHeight() {
        return Math.max(tabs.prefHeight(-1), tools.prefHeight(-1));
    }

    private double roomBesideTabs(double width) {
        return width - tabs.prefWidth(-1) - lineHeight() / 3;
    }

    private boolean wraps(double width) {
        return width >= 0 && roomBesideTabs(width) < tools.minWidth(-1);
    }

    @Override
    protected double computeMinWidth(double height) {
        return Math.max(tabs.minWidth(-1), tools.minWidth(-1));
    }

    @Override
    protected double computePrefWidth(double height) {
        return tabs.prefWidth(-1) + lineHeight() / 3 + tools.prefWidth(-1);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return lineHeight() + (wraps(width) ? tools.prefHeight(-1) : 0);
    }

    @Override
    protected void layoutChildren() {
        boolean wrapped = wraps(getWidth());
        double width = Math.min(tools.prefWidth(-1), wrapped ? getWidth() : roomBesideTabs(getWidth()));
        double top = wrapped ? lineHeight() : 0;
        layoutInArea(tabs, 0, 0, Math.min(getWidth(), tabs.prefWidth(-1)), lineHeight(), 0, HPos.LEFT, VPos.CENTER);
        layoutInArea(tools, getWidth() - width, top, width, getHeight() - top, 0, HPos.RIGHT, VPos.CENTER);
    }
}
