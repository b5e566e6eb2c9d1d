/** The answer in the table's own words. */
@NullMarked
package diamonddicing.explore.internal.words;

import org.jspecify.annotations.NullMarked;
