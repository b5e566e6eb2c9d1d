/** The algorithms: BASIC, IMD and EMD, the κ search, the ladder and the cascade. */
@NullMarked
package diamonddicing.dice;

import org.jspecify.annotations.NullMarked;
