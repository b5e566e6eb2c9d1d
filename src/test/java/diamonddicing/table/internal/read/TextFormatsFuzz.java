package diamonddicing.table.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.Preview;
import diamonddicing.table.TableReader;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.ReadingOption.KeepOrSkip;
import diamonddicing.table.internal.options.ReadingOption.Lists;
import diamonddicing.table.internal.options.YesNo;
import diamonddicing.work.Progress;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Jazzer's target for the formats of text: whatever the bytes, a file gives whole rows or a refusal. */
public final class TextFormatsFuzz {
    private static final Path FILE = ScratchFolder.get().resolve("fuzz.txt");
    private static final List<String> STARTS = List.of(
            "",
            "{\"a\":1}\n{\"a\":",
            "[{\"a\":",
            "{\"d\":[{\"a\":",
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n",
            "%%MatrixMarket matrix array complex hermitian\n",
            "a b {'w': 1}\na c {'",
            "# a b\n1  2\n",
            "// a\n{\"n\":[{\"a\":1}],\"e\":[{\"a\":\"\\ud800",
            "*Vertices 3 1\n1 \"a b\"\n*Arcs\n1 2 3\n*Matrix\n0 1\n*Edgeslist\n",
            "3 2 11\n1 2 5\n1 1 5 3 4\n1 2 4\n",
            "c a\np min 3 2\na 1 2 0 4 1\ne ",
            "graph [ node [ id 1 label \"&#228;\" ] edge [ source 1 target 2 ",
            "<graphml><key id='k'/><graph><edge source='a' target='b'><data key='k'>1</data></edge>",
            "<gexf><graph><nodes><node id='a' label='b'/></nodes><edges><edge source='a' target='c'/>",
            "1:\n2,3,2005-01-01\n",
            "Geneid,Length,s1,s2,s3,note\na,9,0,1,2,x\nb,8,1,0,",
            ",n,n\nfilm,5,8\nuser,,\n1,2,",
            "a,b\\time\t2019\t2020\nx,y\t1 p\t",
            "Row Labels,n\nN,3\na,1\n");
    private static final List<Option> OPTIONS = List.of(
            ReadingOption.LISTS.of(Lists.BASKETS),
            ReadingOption.LISTS.of(Lists.ID_FIRST),
            ReadingOption.SEPARATOR.of("spaces"),
            ReadingOption.COMMENTS.of("#"),
            ReadingOption.LAST_LINE.of("3"),
            ReadingOption.FILL_DOWN.of(YesNo.YES),
            ReadingOption.FILL_DOWN.of("per 1"),
            ReadingOption.ARRAY.of("1"),
            ReadingOption.LABEL_COLUMNS.of("1-2"),
            ReadingOption.LABEL_COLUMNS.of("3"),
            ReadingOption.CROSS_TABLE.of(YesNo.YES),
            ReadingOption.SUBTOTALS.of(KeepOrSkip.SKIP),
            ReadingOption.FLAGS.of(KeepOrSkip.SKIP),
            ReadingOption.ZEROS.of(KeepOrSkip.SKIP));

    private TextFormatsFuzz() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
        ImportOptions options = ImportOptions.DETECT;
        for (int count = data.consumeInt(0, 2); count > 0; count--) {
            options = options.with(data.pickValue(OPTIONS));
        }
        byte[] start = data.pickValue(STARTS).getBytes(UTF_8);
        byte[] rest = data.consumeRemainingAsBytes();
        check(
                ByteBuffer.allocate(start.length + rest.length)
                        .put(start)
                        .put(rest)
                        .array(),
                options);
    }

    static void check(byte[] file, ImportOptions options) throws IOException {
        try {
            Preview preview = TableReader.preview(Files.write(FILE, file), options, Progress.NONE);
            List<String> names = preview.catalog().names();
            assertThat(names).doesNotHaveDuplicates().doesNotContain("");
            assertThat(preview.rows()).allMatch(row -> row.fields().size() == names.size() && row.line() > 0);
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).doesNotEndWith(": null.");
        }
    }
}
