/** The view of one diamond for each group. */
@NullMarked
package diamonddicing.gui.each;

import org.jspecify.annotations.NullMarked;
