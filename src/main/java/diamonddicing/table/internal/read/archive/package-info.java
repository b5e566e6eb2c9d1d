/** Tables inside zip and tar archives. Not offered to other programs. */
@NullMarked
package diamonddicing.table.internal.read.archive;

import org.jspecify.annotations.NullMarked;
