/** The dialogs that show Algorithm SQL's statements and compare the engines. */
@NullMarked
package diamonddicing.gui.engines;

import org.jspecify.annotations.NullMarked;
