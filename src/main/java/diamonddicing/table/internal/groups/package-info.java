/** The rows of a cube, in groups by a further column. */
@NullMarked
package diamonddicing.table.internal.groups;

import org.jspecify.annotations.NullMarked;
