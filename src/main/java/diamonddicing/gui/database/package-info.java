/** The dialogs that connect to a database and choose a table in it. */
@NullMarked
package diamonddicing.gui.database;

import org.jspecify.annotations.NullMarked;
