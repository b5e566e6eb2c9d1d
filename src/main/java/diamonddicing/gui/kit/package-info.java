/** Small parts that several panes are built from. */
@NullMarked
package diamonddicing.gui.kit;

import org.jspecify.annotations.NullMarked;
