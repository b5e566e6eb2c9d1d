/** The guided lesson, and Predict. Every figure in an answer is worked out when it is shown. */
@NullMarked
package diamonddicing.gui.lesson;

import org.jspecify.annotations.NullMarked;
