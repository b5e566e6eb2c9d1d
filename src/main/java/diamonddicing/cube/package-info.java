/** Dimensions, exact measures, and cells in memory or on disk. */
@NullMarked
package diamonddicing.cube;

import org.jspecify.annotations.NullMarked;
