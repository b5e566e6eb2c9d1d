/** The connected pieces of a diamond. */
@NullMarked
package diamonddicing.dice.internal.pieces;

import org.jspecify.annotations.NullMarked;
