/** The charts of passes, of the κ search, and of the carat sweep. */
@NullMarked
package diamonddicing.gui.charts;

import org.jspecify.annotations.NullMarked;
