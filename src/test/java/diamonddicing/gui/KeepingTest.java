package diamonddicing.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cli.Console;
import diamonddicing.gui.help.ErrorReporter;
import diamonddicing.gui.kit.Desk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class KeepingTest extends WindowTest {
    private static final String TABLE = "shop,<b>item</b>\nA,<script>x\nA,y\nB,<script>x\nB,y\nC,y\n";

    private Path saveSettingsOf(Path table) {
        open(table);
        enter("#carats-0", "2");
        Path saved = pick(folder.resolve("kept.diamond"));
        choose("File", "Save settings");
        return saved;
    }

    @Test
    void savedSettingsGiveTheSameResultHereAndOnTheCommandLine() throws IOException {
        Path saved = saveSettingsOf(write("shops.csv", TABLE));
        assertThat(Console.run("dice", saved, "--json").kept()).containsExactly(2, 2);
        enter("#carats-0", "0");
        open(saved);
        assertThat(List.of(text("#headline"), text("#message"))).containsExactly("A 2 × 2 diamond", "");
    }

    @Test
    void aMovedSourceCanBeLocatedAndAChangedOneIsNoticed() throws IOException {
        Path saved = saveSettingsOf(write("shops.csv", TABLE));
        Files.delete(folder.resolve("shops.csv"));
        open(saved);
        assertThat(text("#message")).startsWith("shops.csv is not where kept.diamond expects it.");
        pick(write("moved.csv", TABLE + "C,<script>x\n"));
        press("Locate it…");
        assertThat(text("#message")).startsWith("moved.csv is not the same as when kept.diamond was saved");
        assertThat(text("#headline")).isEqualTo("A 3 × 2 diamond");
    }

    @Test
    void theReportKeepsTextAsTextAndNeverReplacesTheSource() throws IOException {
        Path table = write("shops.csv", TABLE);
        open(table);
        Path report = pick(folder.resolve("report.html"));
        choose("#export", "HTML report…");
        assertThat(report)
                .content(UTF_8)
                .contains("<td>&lt;script&gt;x</td>", "<svg", "A 2 × 2 diamond")
                .doesNotContain("<script", "<b>", "http");
        pick(table);
        choose("#export", "HTML report…");
        assertThat(text("#message")).contains("never replaced");
        assertThat(table).hasContent(TABLE);
    }

    @Test
    void copiesTheCommandLine() {
        choose("Edit", "Copy the command line");
        assertThat(clipboard().replace("'", ""))
                .endsWith(" dice --sample sales.csv --dims product,city --aggregate sum --measure sales --carats 5,10");
    }

    @Test
    void remembersRecentFilesTheThemeAndTheWindow() throws Throwable {
        Path table = write("shops.csv", TABLE);
        open(table);
        choose("View", "Dark theme");
        interact(() -> stage().setWidth(1111));
        closeWindow();
        openWindow();
        assertThat(stage().getWidth()).isEqualTo(1111);
        assertThat(read(Application::getUserAgentStylesheet)).contains("dark");
        choose("File", "Open recent", "shops.csv  —  " + folder);
        assertThat(text("#source")).isEqualTo("shops.csv");
    }

    @Test
    void anUnforeseenErrorIsLoggedAndShownWithDetailsToCopy() {
        Path log = folder.resolve("logs").resolve("errors.log");
        new ErrorReporter(new Desk(stage(), null), log)
                .uncaughtException(Thread.currentThread(), new IllegalStateException("out of step"));
        settle();
        press("Copy details");
        assertThat(clipboard()).contains("IllegalStateException: out of step");
        assertThat(log).content(UTF_8).contains(clipboard());
    }

    @Test
    void savingAgainGoesToTheSameFileUntilAnotherTableIsOpened() throws IOException {
        Path saved = saveSettingsOf(write("shops.csv", TABLE));
        enter("#carats-0", "1");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Console.run("dice", saved, "--json").kept()).containsExactly(3, 2);

        open(write("other.csv", "a,b\nx,y\n"));
        Path next = pick(folder.resolve("next.diamond"));
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(next).exists();
        assertThat(Console.run("dice", saved, "--json").kept()).containsExactly(3, 2);
    }
}
