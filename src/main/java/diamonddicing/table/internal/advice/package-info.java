/** What a person would notice in the columns that a question uses, with the fix for each. Not offered to other programs. */
@NullMarked
package diamonddicing.table.internal.advice;

import org.jspecify.annotations.NullMarked;
