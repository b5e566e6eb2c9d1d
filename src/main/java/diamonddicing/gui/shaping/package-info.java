/** The controls that shape a question: filters, formulas, lookups, names, levels and networks. */
@NullMarked
package diamonddicing.gui.shaping;

import org.jspecify.annotations.NullMarked;
