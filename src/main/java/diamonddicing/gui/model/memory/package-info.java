/** What the window remembers of each table between runs. */
@NullMarked
package diamonddicing.gui.model.memory;

import org.jspecify.annotations.NullMarked;
