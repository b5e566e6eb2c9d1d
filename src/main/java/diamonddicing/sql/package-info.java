/** Tables in databases and Parquet files, and Algorithm SQL, which dices inside a database. */
@NullMarked
package diamonddicing.sql;

import org.jspecify.annotations.NullMarked;
