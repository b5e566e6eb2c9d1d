/** One diamond for each value of a column. */
@NullMarked
package diamonddicing.explore.internal.each;

import org.jspecify.annotations.NullMarked;
