/** The middle pane: the heat map, the replay of the cascade on it, and the list of retained cells. */
@NullMarked
package diamonddicing.gui.matrix;

import org.jspecify.annotations.NullMarked;
