/** The format of the cube cache. */
@NullMarked
package diamonddicing.explore.internal.cache;

import org.jspecify.annotations.NullMarked;
