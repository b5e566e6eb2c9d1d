/** What long-running work needs, whatever it computes: progress, threads, folders and scratch files. */
@NullMarked
package diamonddicing.work;

import org.jspecify.annotations.NullMarked;
