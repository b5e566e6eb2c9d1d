package diamonddicing.gui.charts;

import diamonddicing.gui.caratmap.CaratMap;
import diamonddicing.gui.model.Explorer;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** The carat map, as one of the charts. */
final class MapTab implements ChartTab {
    private final CaratMap map;

    MapTab(Explorer explorer) {
        map = new CaratMap(explorer);
    }

    @Override
    public Region content() {
        return map;
    }

    @Override
    public Node tools() {
        return map.tools();
    }

    @Override
    public boolean refresh() {
        map.refresh(true);
        return map.hasPicture();
    }

    @Override
    public void rest() {
        map.refresh(false);
    }
}
