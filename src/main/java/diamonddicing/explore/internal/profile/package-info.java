/** Kept rows against dropped rows, column by column. */
@NullMarked
package diamonddicing.explore.internal.profile;

import org.jspecify.annotations.NullMarked;
