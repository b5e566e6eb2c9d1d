/** The command line. */
@NullMarked
package diamonddicing.cli;

import org.jspecify.annotations.NullMarked;
