/** What can be said about a diamond besides its values. */
@NullMarked
package diamonddicing.dice.internal.explain;

import org.jspecify.annotations.NullMarked;
