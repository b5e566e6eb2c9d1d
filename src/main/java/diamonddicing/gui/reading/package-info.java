/** What the views that read a diamond share. */
@NullMarked
package diamonddicing.gui.reading;

import org.jspecify.annotations.NullMarked;
