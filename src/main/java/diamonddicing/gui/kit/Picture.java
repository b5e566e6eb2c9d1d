package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A drawing that is made with a {@link Pen}, so that one method serves the screen, PNG and SVG. */
@Internal
public abstract class Picture extends Drawing {
    protected Picture() {
        getStyleClass().add("large");
    }

    protected abstract void draw(Pen pen);

    /** Runs whenever the picture's size or its type changes. */
    public final void onRoomChange(Runnable action) {
        layoutBoundsProperty().addListener((property, old, bounds) -> action.run());
        ((Text) lookup(".ink-text")).fontProperty().addListener((property, old, font) -> action.run());
    }

    public final Font bold() {
        return Typeface.bold(font().getSize());
    }

    @Override
    protected final void paint(GraphicsContext canvas) {
        draw(new CanvasPen(this, canvas));
    }
}
