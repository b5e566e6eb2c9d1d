package diamonddicing.gui.kit;

/** The roles that colours have on a canvas. The stylesheet gives each its colour, as {@code .ink-<role>}. */
public enum Ink {
    TEXT,
    MUTED,
    PAPER,
    KEPT,
    DROPPED,
    FALLING,
    SHORTCUT
}
