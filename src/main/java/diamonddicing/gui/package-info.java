/** The window. Each sub-package is one pane; all of them read the same model. */
@NullMarked
package diamonddicing.gui;

import org.jspecify.annotations.NullMarked;
