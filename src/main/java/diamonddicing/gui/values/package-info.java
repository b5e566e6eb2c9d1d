/** The right pane: each dimension's values, and why each was kept or dropped. */
@NullMarked
package diamonddicing.gui.values;

import org.jspecify.annotations.NullMarked;
