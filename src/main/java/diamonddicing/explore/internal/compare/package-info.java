/** Who stayed, left and entered between two diamonds, and why. */
@NullMarked
package diamonddicing.explore.internal.compare;

import org.jspecify.annotations.NullMarked;
