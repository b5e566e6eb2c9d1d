/** Guesses a file's format, reads it into a table, and rolls the table up into a cube. */
@NullMarked
package diamonddicing.table;

import org.jspecify.annotations.NullMarked;
