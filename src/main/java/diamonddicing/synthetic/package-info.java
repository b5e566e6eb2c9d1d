/** Generated cubes. */
@NullMarked
package diamonddicing.synthetic;

import org.jspecify.annotations.NullMarked;
