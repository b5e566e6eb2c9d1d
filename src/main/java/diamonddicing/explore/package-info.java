/** The settings as one immutable value, and running them. Both front ends use it, so they give the same answers. */
@NullMarked
package diamonddicing.explore;

import org.jspecify.annotations.NullMarked;
