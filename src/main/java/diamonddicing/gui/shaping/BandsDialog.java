package diamonddicing.gui.shaping;

import diamonddicing.explore.Carats;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Level;
import java.math.BigDecimal;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Asks how wide the bands of a dimension of numbers should be. */
final class BandsDialog {
    private BandsDialog() {}

    static void show(Explorer explorer, Desk desk, int field) {
        Level level = Edits.of(explorer).dimensions().get(field);
        Form form = new Form(explorer, desk, "Bands of " + Words.value(level.column()), "Use bands", "small-form");
        TextField width =
                Ui.named(new TextField(level.band().orElse(BigDecimal.TEN).toPlainString()), "band-width");
        Label example = Ui.named(Ui.paragraph("", "muted", "check-line"), "band-example");
        Runnable check = () -> {
            Optional<BigDecimal> typed = parse(width.getText());
            form.setReady(typed.isPresent());
            example.setText(typed.map(BandsDialog::example).orElse("Type a width above 0, such as 10 or 0.5."));
        };
        width.textProperty().addListener((property, old, text) -> check.run());
        check.run();
        form.choosingCarats()
                .show(
                        now -> now.withDimension(
                                field,
                                Level.of(level.column(), parse(width.getText()).orElseThrow())
                                        .text()),
                        width,
                        Ui.row(Form.labelFor(width, "Width of a band"), Ui.growing(width)),
                        example);
    }

    private static Optional<BigDecimal> parse(String typed) {
        try {
            return Optional.of(Carats.parse(typed).stripTrailingZeros()).filter(width -> width.signum() > 0);
        } catch (InputException notANumber) {
            return Optional.empty();
        }
    }

    private static String example(BigDecimal width) {
        String once = Words.number(width);
        return "0 to under " + once + ", then " + once + " to under "
                + Words.number(width.add(width).stripTrailingZeros()) + ", and so on.";
    }
}
