/** The plane of two dimensions' carats, shaded by the cells retained, with the frontier beyond which nothing is left. */
@NullMarked
package diamonddicing.gui.caratmap;

import org.jspecify.annotations.NullMarked;
