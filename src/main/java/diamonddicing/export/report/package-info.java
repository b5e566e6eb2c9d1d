/** The report as one web page, and the figures that it shares with the window. */
@NullMarked
package diamonddicing.export.report;

import org.jspecify.annotations.NullMarked;
