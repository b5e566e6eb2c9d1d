/** What the window shows, and the background work that keeps it current. It is used on the JavaFX thread only. */
@NullMarked
package diamonddicing.gui.model;

import org.jspecify.annotations.NullMarked;
