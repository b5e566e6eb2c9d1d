package diamonddicing.explore.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableFormatTest {
    private static final List<String> HEADER = List.of("", "Kept");

    private static String table(TableFormat format, String name) {
        return format.write(HEADER, List.of(List.of(name, "<1%")));
    }

    @Test
    void textLinesItsNumbersUpOnTheRight() {
        assertThat(table(TableFormat.TEXT, "user_id")).isEqualTo("         Kept\nuser_id   <1%\n");
    }

    @Test
    void aNameStaysTextInMarkdown() {
        assertThat(table(TableFormat.MARKDOWN, "a|*b*<i>").lines())
                .containsExactly(
                        "|               | Kept |", "|---------------|-----:|", "| a\\|\\*b\\*\\<i\\> | \\<1% |");
    }

    @Test
    void aNameStaysTextInLatex() {
        assertThat(table(TableFormat.LATEX, "[R&D]_$\\input{x}~#").lines())
                .startsWith("\\begin{tabular}{lr}", "\\hline")
                .contains("{[}R\\&D{]}\\_\\$\\textbackslash{}input\\{x\\}\\textasciitilde{}\\# & \\textless{}1\\% \\\\")
                .endsWith("\\hline", "\\end{tabular}");
    }
}
