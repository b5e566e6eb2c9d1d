/** What stands above the panes: the size of the diamond, advice about it, and messages. */
@NullMarked
package diamonddicing.gui.headline;

import org.jspecify.annotations.NullMarked;
