/** Files that list nodes and links: Pajek, METIS, DIMACS, GML, GraphML and GEXF. Not offered to other programs. */
@NullMarked
package diamonddicing.table.internal.read.network;

import org.jspecify.annotations.NullMarked;
