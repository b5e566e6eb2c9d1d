package diamonddicing.gui.network;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.reading.Sheet;
import diamonddicing.gui.reading.SheetView;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A network, or a cube of two dimensions, as nodes and links. Its layout is made once for a cube. */
@Internal
public final class NetworkView extends SheetView {
    private record Asked(Loaded loaded, NetworkLayout base, Diamond diamond) {}

    /** What takes a scan of the cells for each diamond, and so may come a moment after the colours. */
    private record Detail(NetworkLayout base, NetworkLayout layout, Pieces pieces) {}

    private final Explorer explorer;
    private final Inspection inspection;
    private final Derived<Loaded, NetworkLayout> base;
    private final Derived<Asked, NetworkLayout> alone;
    private final Derived<Asked, Detail> detail;
    private final ToggleButton aloneButton = new ToggleButton("", new FontIcon(Feather.TARGET));
    private final NetworkPicture picture;
    private final Sheet sheet;
    private final Node tools;
    private final Watch shown = new Watch();
    private Optional<Asked> singledOut = Optional.empty();
    private boolean drawn;

    public NetworkView(Explorer explorer, Inspection inspection) {
        super("Network", "Values as nodes, and cells as links. Scroll to zoom, drag to move, and click to select.");
        this.explorer = explorer;
        this.inspection = inspection;
        base = explorer.jobs()
                .derive(
                        "Laying out the network",
                        Derived.Urgency.VIEW,
                        (loaded, progress) -> NetworkLayout.of(loaded.cells(), progress));
        alone = explorer.jobs()
                .derive(
                        "Laying out the diamond",
                        Derived.Urgency.VIEW,
                        (asked, progress) -> asked.base()
                                .alone(asked.loaded().cells(), asked.diamond().kept(), progress));
        Ui.described(
                Ui.named(Ui.styled(aloneButton, "flat", "icon-button"), "diamond-alone"), "Lay out this diamond alone");
        aloneButton.setOnAction(event -> {
            singledOut = aloneButton.isSelected() ? asked(base.current()) : Optional.empty();
            explorer.refresh();
        });
        detail = explorer.jobs().derive("Finding the pieces", Derived.Urgency.VIEW, NetworkView::detail);
        picture = Ui.named(new NetworkPicture(inspection), "network-picture");
        sheet = new Sheet(explorer, "network", picture);
        tools = Ui.styled(
                Ui.row(
                        aloneButton,
                        Ui.named(
                                Ui.iconButton(Feather.CROSSHAIR, "Zoom to the diamond (D)", picture::frameDiamond),
                                "zoom-diamond"),
                        Ui.named(
                                Ui.iconButton(Feather.ZOOM_OUT, "Show everything (0)", picture::frameAll), "zoom-all")),
                "tight");
    }

    private static Detail detail(Asked asked, Progress progress) {
        return new Detail(
                asked.base(),
                asked.base().including(asked.loaded().cells(), asked.diamond().kept(), progress),
                Pieces.of(asked.loaded().cells(), asked.diamond().kept(), progress));
    }

    @Override
    public boolean applies() {
        return explorer.loaded().isLocal()
                && NetworkLayout.fits(explorer.loaded().axes());
    }

    @Override
    protected Parts parts() {
        return new Parts(sheet, tools, picture);
    }

    @Override
    public boolean replays() {
        return true;
    }

    @Override
    public boolean isDrawn() {
        return drawn;
    }

    @Override
    public boolean predicts() {
        return true;
    }

    @Override
    public void refresh(boolean inView) {
        Loaded loaded = explorer.loaded();
        base.want(inView ? loaded : null);
        singledOut = singledOut.filter(asked -> asked.loaded().equals(loaded)
                && !asked.diamond().isEmpty()
                && !inspection.prediction().isOn());
        aloneButton.setSelected(singledOut.isPresent());
        alone.want(inView ? singledOut.orElse(null) : null);
        Optional<NetworkLayout> layout = singledOut.isPresent() ? alone.current() : base.current();
        detail.want(asked(layout).orElse(null));
        drawn = false;
        if (layout.isPresent()) {
            show(layout.get());
        } else if (inView) {
            sheet.await("Laying out the network…");
        }
    }

    private Optional<Asked> asked(Optional<NetworkLayout> layout) {
        return layout.flatMap(
                found -> explorer.results().diamond().map(diamond -> new Asked(explorer.loaded(), found, diamond)));
    }

    private void show(NetworkLayout found) {
        NetworkLayout layout = detail.latest()
                .filter(last -> last.base().equals(found))
                .map(Detail::layout)
                .orElse(found);
        Optional<Pieces> pieces = detail.current().map(Detail::pieces);
        Optional<Moment> moment = Moment.of(explorer.results(), inspection);
        drawn = moment.isPresent();
        if (moment.isPresent() && shown.changed(layout, pieces, moment.get(), inspection.selected())) {
            picture.show(found, new Scenery(layout, moment.get(), pieces, inspection.selected()));
        }
        sheet.showBody(drawn);
    }
}
