package diamonddicing.gui.shaping;

import diamonddicing.table.Option;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Facet;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;

/** One way to filter one column: a tab of the {@link FilterDialog}. */
interface FilterEditor {
    String title();

    Node view();

    /** Where typing should start. */
    Node firstControl();

    /** The filter that it began from, if there was one. */
    Optional<RowFilter> edited();

    /** The rules that it stands for now, which take that filter's place. */
    List<Option> rules();

    void show(Facet facet);
}
