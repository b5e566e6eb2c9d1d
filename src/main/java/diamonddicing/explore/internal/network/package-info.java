/** A network, or a cube of two dimensions, laid out as nodes and links. */
@NullMarked
package diamonddicing.explore.internal.network;

import org.jspecify.annotations.NullMarked;
