/** The view of nodes and links. */
@NullMarked
package diamonddicing.gui.network;

import org.jspecify.annotations.NullMarked;
