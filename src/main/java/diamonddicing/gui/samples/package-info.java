/** The gallery of samples, and the generator of random cubes. */
@NullMarked
package diamonddicing.gui.samples;

import org.jspecify.annotations.NullMarked;
