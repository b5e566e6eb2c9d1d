/** Files written for users. */
@NullMarked
package diamonddicing.export;

import org.jspecify.annotations.NullMarked;
