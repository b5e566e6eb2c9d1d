/** The window's commands that write a diamond's rows and values. */
@NullMarked
package diamonddicing.gui.exporting;

import org.jspecify.annotations.NullMarked;
