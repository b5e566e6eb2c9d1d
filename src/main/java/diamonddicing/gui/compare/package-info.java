/** The view of who stayed, left and entered. */
@NullMarked
package diamonddicing.gui.compare;

import org.jspecify.annotations.NullMarked;
