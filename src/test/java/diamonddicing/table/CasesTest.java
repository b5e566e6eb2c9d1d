package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.SharedData;
import diamonddicing.cli.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small files like those that people have, through the command line. Their right answers are in cases.tsv, and {@code
 * -Dcases=FILE} takes another such table.
 */
class CasesTest {
    static final Path CASES = Path.of("src/test/resources/diamonddicing/table/cases");
    private static final int ROUNDS_OF_ADVICE = 2;
    private static final Pattern FIX = Pattern.compile("\\s+[^\n]+?: (--.*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

    private static Console run(Path file, String arguments) {
        List<String> words = WORD.matcher(arguments)
                .results()
                .map(word -> word.group(3) != null ? word.group(3) : word.group(word.group(1) != null ? 1 : 2))
                .toList();
        return Console.run("kappa", file, words, "--json");
    }

    /** The flags of each message's first fix, which is the one that people take. */
    private static List<String> advice(Console run) {
        List<String> flags = new ArrayList<>();
        boolean belowFix = false;
        for (String line : run.err().lines().toList()) {
            Matcher fix = FIX.matcher(line);
            boolean isFix = fix.matches();
            if (isFix && !belowFix) {
                flags.add(fix.group(1));
            }
            belowFix = isFix;
        }
        return flags;
    }

    /** The run itself, and all that its advice leads to. */
    private static Stream<Console> runs(Path file, String arguments, int rounds) {
        Console run = run(file, arguments);
        return Stream.concat(
                Stream.of(run),
                advice(run).stream()
                        .filter(flags -> rounds > 0)
                        .flatMap(flags -> runs(file, arguments + " " + flags, rounds - 1)));
    }

    private static JsonNode kappa(Path file, String arguments, boolean byAdvice) {
        Console first = run(file, arguments);
        return (byAdvice && !advice(first).isEmpty()
                        ? run(file, arguments + " " + advice(first).get(0))
                        : first)
                .json();
    }

    private static String answer(Console run) {
        if (run.status() != 0) {
            return run.err();
        }
        JsonNode json = run.json();
        return json.get("kappa").decimalValue().stripTrailingZeros().toPlainString() + " " + json.get("cells");
    }

    static Stream<Arguments> cases() throws IOException {
        String table = System.getProperty("cases", CASES.resolve("cases.tsv").toString());
        return Files.readAllLines(Path.of(table)).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void eachGivesItsAnswer(String name, String arguments, String kappa, String cells, String how, String note) {
        Path file = CASES.resolve(name);
        Console first = run(file, arguments);
        String right = kappa + " " + cells;
        Pattern words =
                Pattern.compile(how.equals("warn") || how.equals("or refused") ? note : "", Pattern.CASE_INSENSITIVE);
        switch (how) {
            case "warn" -> assertThat(first.err().replace(name, "")).containsPattern(words);
            case "at once" -> assertThat(answer(first)).isEqualTo(right);
            case "not offered" -> {
                assertThat(answer(first)).isEqualTo(right);
                assertThat(first.err()).doesNotContain(note);
            }
            default -> {
                boolean refused = how.equals("or refused")
                        && first.status() == 2
                        && words.matcher(first.err().replace(name, "")).find();
                if (!refused) {
                    assertThat(runs(file, arguments, ROUNDS_OF_ADVICE).map(CasesTest::answer))
                            .as(first.err())
                            .contains(right);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"--network, 4, 3", "'', 4, 6"})
    void aSymmetricMatrixHasEachWeightOnce(String flag, int kappa, int cells, @TempDir Path folder) throws IOException {
        Path triangle = Files.writeString(
                folder.resolve("triangle.mtx"),
                "%%MatrixMarket matrix coordinate integer symmetric\n3 3 3\n2 1 2\n3 1 2\n3 2 2\n");
        JsonNode answer = kappa(triangle, "--dims row,column --aggregate sum --measure value " + flag, false);
        assertThat(List.of(answer.get("kappa").asInt(), answer.get("cells").asInt()))
                .containsExactly(kappa, cells);
    }

    @Test
    void flaggedNumbersInAPlainTableAreReadByAdvice(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a,b,n\nx,p,1.5 p\nx,q,2\ny,p,2 e\ny,q,1.5\n");
        assertThat(kappa(file, "--dims a,b --aggregate sum --measure n", true)
                        .get("kappa")
                        .decimalValue())
                .isEqualByComparingTo("3.5");
    }

    @ParameterizedTest
    @CsvSource({"groceries.csv, 13, 4034", "konect-powergrid.txt, 5, 36", "chesapeake.mtx, 6, 119"})
    void publishedFilesGiveTheirAnswersByAdvice(String file, int kappa, int cells) {
        JsonNode answer = kappa(SharedData.file("real/" + file), "--dims 1,2", true);
        assertThat(List.of(answer.get("kappa").asInt(), answer.get("cells").asInt()))
                .containsExactly(kappa, cells);
    }
}
