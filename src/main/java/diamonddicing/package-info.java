/** The entry point. */
@NullMarked
package diamonddicing;

import org.jspecify.annotations.NullMarked;
