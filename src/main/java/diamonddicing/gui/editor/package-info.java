/** A small cube to play with: typed, pasted, or changed cell by cell. */
@NullMarked
package diamonddicing.gui.editor;

import org.jspecify.annotations.NullMarked;
