/** The left pane: what to weigh, the dimensions with their sliders, and Find κ. */
@NullMarked
package diamonddicing.gui.settings;

import org.jspecify.annotations.NullMarked;
