package diamonddicing.gui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.Settings;
import diamonddicing.gui.WindowTest;
import diamonddicing.table.Option;
import diamonddicing.table.internal.read.Packed;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Spinner;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ImportViewTest extends WindowTest {
    private static final String CLEAN =
            "who;what;when;n\nann;tea;2023-05-01;1,5\nann;jam;2024-05-01;2\nbob;tea;2024-06-01;3\nbob;jam;2024-07-01;4\n";
    private static final String MAYBE_CROSS = "item,Paris,Rome,Oslo\nTV,1,2,3\nRadio,4,5,6\n";

    private boolean isShown() {
        return lookup("#preview").tryQuery().isPresent();
    }

    private void set(String option, String value) {
        interact(() -> lookup("#" + option).<String>queryComboBox().setValue(value));
        settle();
    }

    @Test
    void aCleanFileSkipsItAndItIsOneClickAway() throws IOException {
        open(write("clean.csv", CLEAN));
        assertThat(isShown()).isFalse();
        assertThat(text("#source")).isEqualTo("clean.csv");

        press("#import-options");
        assertThat(lookup("#separator").queryComboBox().getValue()).isEqualTo("semicolon");
        assertThat(rows("#preview")).startsWith("2 | ann | tea | 2023-05-01 | 1,5");
        choose("#role-1", "Not used");
        choose("#role-2", "By year");
        choose("#role-3", "Measure");
        assertThat(text("#import-cube")).isEqualTo("The cube: who × when:year, adding up n.");
        press("#import-open");
        assertThat(explorer().loaded().axes().dimension(1).values()).containsExactly("2023", "2024");
        assertThat(explorer().loaded().axes().measure()).isEqualTo("n");
    }

    @Test
    void anAmbiguousFileShowsItAndAFixChangesThePreview() throws IOException {
        open(write("cross.csv", MAYBE_CROSS));
        assertThat(text("#import-notices")).contains("may be a cross-table");
        press("Read it as a cross-table");
        assertThat(rows("#preview")).hasSize(6).startsWith("2 | TV | Paris | 1");
        press("#import-open");
        assertThat(explorer().settings().spec().dimensions()).containsExactly("item", "column");
        assertThat(explorer().loaded().cube().report().rowsUsed()).isEqualTo(6);
    }

    @Test
    void acceptingThePreviewSettlesItsQuestion() throws IOException {
        open(write("plain.csv", MAYBE_CROSS));
        press("#import-open");
        assertThat(explorer().settings().options()).containsExactly(new Option("cross-table", "no"));
        assertThat(explorer().messages().waiting()).isEmpty();
    }

    @Test
    void aWrongOptionIsExplainedAndCancelChangesNothing() throws IOException {
        open(write("clean.csv", CLEAN));
        Settings before = explorer().settings();
        press("#import-options");
        set("encoding", "klingon");
        assertThat(text("#import-notices")).contains("not a known encoding");
        assertThat(lookup("#import-open").query().isDisabled()).isTrue();
        press("#detect-again");
        interact(() -> lookup("#header-rows").queryAs(Spinner.class).decrement());
        settle();
        assertThat(rows("#preview")).startsWith("1 | who | what | when | n");
        type(KeyCode.ESCAPE);
        settle();
        assertThat(isShown()).isFalse();
        assertThat(explorer().settings()).isEqualTo(before);
    }

    private List<String> optionsShown() {
        return read(() -> lookup(".options-bar .option").queryAll().stream()
                .filter(Node::isVisible)
                .map(field -> ((Parent) field).getChildrenUnmodifiable().get(1).getId())
                .toList());
    }

    @Test
    void basketsAreOfferedAndRead() throws IOException {
        open(write("baskets.csv", "tea,jam,bread\njam\nbread,tea\nmilk,jam,tea,bread\ntea,milk\n"));
        press("Read each line as a basket");
        assertThat(rows("#preview")).startsWith("1 | 1 | tea", "1 | 1 | jam");
        press("#import-open");
        assertThat(explorer().loaded().cube().report().rowsUsed()).isEqualTo(12);
    }

    @Test
    void eachFileOfAnArchiveHasTheOptionsThatApplyToIt() throws IOException {
        open(Files.write(
                folder.resolve("both.zip"),
                Packed.zip(
                        "rows.json", "[{\"who\": \"ann\", \"what\": \"tea\"}]", "grid.csv", ",a,b\nx,0,1\ny,1,0\n")));
        assertThat(optionsShown()).containsExactly("entry", "encoding");
        set("entry", "grid.csv");
        assertThat(optionsShown()).contains("separator", "zeros").doesNotContain("sheet", "flags", "subtotals");
        set("zeros", "skip");
        press("#import-open");
        assertThat(explorer().loaded().cube().report().rowsUsed()).isEqualTo(2);
    }

    @Test
    void theUserTicksTheColumnsThatAreLabels() throws IOException {
        open(write(
                "genes.tsv",
                "Geneid\tLength\tleaf1\tleaf2\tleaf3\nA\t457\t0\t2\t1\nB\t3699\t4\t0\t0\nC\t845\t0\t0\t7\n"));
        assertThat(text("#import-cube")).contains("This is a guess");
        assertThat(text("#holds-0")).isEqualTo("text · 3 values");
        press("Read it as a cross-table");
        assertThat(rows("#preview")).startsWith("2 | A | 457 | leaf1 | 0");
        assertThat(read(() -> lookup("#preview").queryTableView().getItems().size()))
                .isEqualTo(9);
        choose("#label-columns", "leaf3");
        assertThat(rows("#preview")).hasSize(6).startsWith("2 | A | 457 | leaf1 | 0 | 1");
        press("#import-open");
        assertThat(explorer().settings().options()).contains(new Option("label-columns", "1-2,5"));
    }

    @Test
    void anotherArrayOfJsonCanBeChosen() throws IOException {
        open(write("two.json", "{'shops': [{'a': 1, 'b': 2}], 'sales': [{'c': 3, 'd': 4}, {'c': 5, 'd': 6}]}"));
        assertThat(rows("#preview")).hasSize(2);
        set("array", "shops");
        assertThat(rows("#preview")).containsExactly("1 | 1 | 2");
    }

    @Test
    void aFileThatFailsShowsItWithTheFix() throws IOException {
        open(write("quote.csv", "\"who,what\nann,tea\nbob,jam\n"));
        press("Read quotes as ordinary text");
        assertThat(rows("#preview")).containsExactly("2 | ann | tea", "3 | bob | jam");
    }
}
