/** The view of kept rows against dropped rows. */
@NullMarked
package diamonddicing.gui.profile;

import org.jspecify.annotations.NullMarked;
