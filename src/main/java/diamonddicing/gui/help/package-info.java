/** Help that needs no network: the words, the keys, the credits, and the dialog for an unforeseen error. */
@NullMarked
package diamonddicing.gui.help;

import org.jspecify.annotations.NullMarked;
