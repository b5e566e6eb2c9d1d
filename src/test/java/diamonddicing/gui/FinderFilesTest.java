package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class FinderFilesTest {
    @Test
    void opensTheDocumentAndPassesQuitOn() throws Exception {
        Path document = Path.of("sales.diamond").toAbsolutePath();
        String[] sent = {
            "diamonddicing.Main", document.resolveSibling("app.jar").toString(), document.toString()
        };
        List<Object> heard = new CopyOnWriteArrayList<>();
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            Application toolkit = Application.GetApplication();
            Application.EventHandler original = toolkit.getEventHandler();
            toolkit.setEventHandler(new Application.EventHandler() {
                @Override
                public void handleQuitAction(Application app, long time) {
                    heard.add("quit");
                }
            });
            FinderFiles.sendTo(heard::add);
            toolkit.getEventHandler().handleOpenFilesAction(toolkit, 0, sent);
            toolkit.getEventHandler().handleQuitAction(toolkit, 0);
            toolkit.setEventHandler(original);
        });
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(heard).containsExactlyInAnyOrder(document, "quit");
    }
}
