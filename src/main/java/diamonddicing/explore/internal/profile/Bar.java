package diamonddicing.explore.internal.profile;

import diamonddicing.table.Option;
import java.util.Optional;

/**
 * One pair of bars in a profile: a group, or several small ones together.
 *
 * @param phrase the label as it stands in a sentence
 * @param only the rule that keeps just these rows, if there is one
 * @param without the rule that leaves them out
 */
public record Bar(
        String label, String phrase, long rows, long keptRows, Optional<Option> only, Optional<Option> without) {
    public long droppedRows() {
        return rows - keptRows;
    }
}
