/** How a file is read, before and after: the import view and the load report. */
@NullMarked
package diamonddicing.gui.importing;

import org.jspecify.annotations.NullMarked;
