package diamonddicing.gui.help;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.Failures;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Notice;
import diamonddicing.work.AppVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** Catches the errors that nobody foresaw: writes them to the log, and says so calmly. */
public final class ErrorReporter implements Thread.UncaughtExceptionHandler {
    private static final long MAX_LOG_BYTES = 1 << 20;

    private final Desk desk;
    private final Path log;
    private boolean showing;

    public ErrorReporter(Desk desk, Path log) {
        this.desk = desk;
        this.log = log;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        String details = "%s%nDiamond Dicing %s, Java %s, %s %s%n%s"
                .formatted(
                        Instant.now(),
                        AppVersion.get(),
                        Runtime.version(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        trace);
        boolean logged = append(details);
        String cause = Failures.explain(failure).map(Notice::message).orElse("Something went wrong inside the app.");
        Platform.runLater(() -> show(cause, details, logged));
    }

    private synchronized boolean append(String details) {
        try {
            Files.createDirectories(requireNonNull(log.getParent()));
            if (Files.exists(log) && Files.size(log) > MAX_LOG_BYTES) {
                Files.move(log, log.resolveSibling(log.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(
                    log, details + System.lineSeparator(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private void show(String cause, String details, boolean logged) {
        // A fault in painting comes again with every frame.
        if (showing) {
            return;
        }
        showing = true;
        TextArea text = Ui.named(new TextArea(details), "error-details");
        text.setEditable(false);
        text.setAccessibleText("Details of the error");
        VBox content = Ui.column(
                Ui.paragraph(cause, "card-heading"),
                Ui.paragraph("Your files and settings are untouched, and you can go on working."
                        + (logged ? " The details are also in " + log + "." : "")),
                Ui.growing(text));
        ButtonType copy = new ButtonType("Copy details", ButtonBar.ButtonData.LEFT);
        Dialog<ButtonType> dialog =
                desk.dialog("Diamond Dicing", Ui.styled(content, "error-report"), copy, ButtonType.CLOSE);
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Ui.copyToClipboard(details);
            event.consume();
        });
        dialog.setOnHidden(event -> showing = false);
        dialog.show();
    }
}
