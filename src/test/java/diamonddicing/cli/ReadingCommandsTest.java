package diamonddicing.cli;

import static diamonddicing.cli.Console.words;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ranking, the orders, the reasons and the refusals of the commands that read a diamond. */
class ReadingCommandsTest {
    @TempDir
    Path folder;

    private Path table(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("t.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static List<String> texts(JsonNode list, String key) {
        return list.valueStream().map(each -> each.get(key).asText()).toList();
    }

    /** Thirty regulars, most of them members, have 20 rows each. The other 600 rows are of 300 passers-by. */
    private Path visits() throws IOException {
        Random random = new Random(5);
        return table("user,item,ticket,batch,street,name,club,shop,day,price,serial,yearID", 1200, row -> {
            boolean regular = row < 600;
            int user = regular ? row / 20 : row / 2;
            return String.join(
                    ",",
                    "u" + user,
                    "i" + row % 20,
                    "T" + row,
                    "b" + random.nextInt(280),
                    "s" + new Random(user * 7919L).nextInt(101),
                    "Item " + row % 20,
                    random.nextInt(10) < (regular ? 7 : 4) ? "member" : "guest",
                    "here",
                    LocalDate.of(2015, 1, 1).plusDays(random.nextInt(3000)).toString(),
                    row == 7 ? "90000" : random.nextInt(100) + ".5",
                    "" + (5000 + user),
                    "" + (1900 + row % 120));
        });
    }

    @Test
    void idsAndSmallGroupsDoNotOutrankARealDifference() throws IOException {
        JsonNode profile = Console.run("profile", visits(), words("--dims user,item --carats 5 --json"))
                .json();

        assertThat(texts(profile.get("columns"), "column"))
                .startsWith("club")
                .containsExactlyInAnyOrder("club", "batch", "street", "day:year", "price:10", "yearID:10");
        assertThat(texts(profile.get("notRanked"), "column")).containsExactly("ticket", "name", "serial", "shop");
        assertThat(profile.get("sentence").asText())
                .matches(
                        "Rows whose club is “member” make up \\d\\d% of the kept rows, but \\d\\d% of the dropped rows.");
        assertThat(profile.get("before").get("density").decimalValue()).isEqualByComparingTo("0.1818181818181818");
        assertThat(profile.get("after").get("density").asInt()).isEqualTo(1);
    }

    @Test
    void anOutlierJoinsTheLastBands() throws IOException {
        assertThat(Console.run("profile", visits(), words("--dims user,item --carats 5"))
                        .out())
                .contains("90 to under 100", "100 or more")
                .doesNotContain("90000");
    }

    @Test
    void groupsComeInTheirColumnsOrderWithBlanksLast() throws IOException {
        List<String> sizes = List.of("10", "", "-12", "9", "-3");
        Path table = table("a,b,size,day", 5, row -> "x,y," + sizes.get(row) + ",2024-01-0" + (row + 4));

        assertThat(groups("dice", table, "--each size")).containsExactly("-12", "-3", "9", "10", "");
        assertThat(groups("profile", table, "--by size:5"))
                .containsExactly("-15 to under -10", "-5 to under 0", "5 to under 10", "10 to under 15", "");
        assertThat(groups("dice", table, "--each day:weekday"))
                .containsExactly("Monday", "Thursday", "Friday", "Saturday", "Sunday");
    }

    private static List<String> groups(String command, Path table, String flags) {
        return texts(
                Console.run(command, table, words("--dims a,b --carats 1 --json " + flags))
                        .json()
                        .get("groups"),
                "value");
    }

    @Test
    void eachGroupHasItsOwnKappa() throws IOException {
        Path table =
                table("a,b,g", 13, row -> row < 9 ? "a" + row / 3 + ",b" + row % 3 + ",full" : "a" + row + ",b0,thin");

        JsonNode each =
                Console.run("kappa", table, words("--dims a,b --each g --json")).json();

        assertThat(texts(each.get("groups"), "kappa")).containsExactly("3", "1");
        assertThat(texts(each.get("groups"), "cells")).containsExactly("9", "4");
    }

    @Test
    void aRowWithASplitDimensionCountsOnceInItsGroup() throws IOException {
        Path table = table(
                "a,b,g",
                3,
                row -> List.of("x,p|q|r,one", "y,p|q,one", "z,s|t,two").get(row));

        JsonNode groups = Console.run("profile", table, words("--dims a,b --split b=| --carats 2 --by g --json"))
                .json()
                .get("groups");

        assertThat(texts(groups, "rows")).containsExactly("2", "1");
        assertThat(texts(groups, "keptRows")).containsExactly("2", "0");
    }

    @Test
    void aComparisonSaysWhy() throws IOException {
        Path table = table(
                "a,b",
                7,
                row -> List.of("x,p", "x,q", "y,p", "y,q", "z,q", "z,r", "y,r").get(row));
        Path before = folder.resolve("before.diamond");
        Path after = folder.resolve("after.diamond");
        Console.run("dice", table, words("--dims a,b --carats 2 --json --save"), before)
                .json();
        Console.run("dice", table, words("--dims a,b --carats 2 --exclude a=z --json --save"), after)
                .json();

        assertThat(Console.run("compare", before, after).out())
                .contains("z left. After: left out by a rule", "r left. After: has 1 in all, short of 2");
        assertThat(Console.run("compare", after, before).out()).contains("z entered. Before: left out by a rule");
    }

    @Test
    void whatCannotBeAnsweredIsRefusedBeforeAnyOutput() throws IOException {
        Path table = visits();
        List<String> question = words("--dims user,item --carats 1");

        assertRefused(Console.run("dice", table, question, "--each", "ticket"), "more than 1,000 values");
        assertRefused(Console.run("profile", table, question, "--by", "club:year"), "holds no dates");
        assertRefused(Console.run("profile", table, question, "--by", "clib"), "club");
        assertRefused(Console.run("compare", table, table), "is not a .diamond file");
        String wide = IntStream.range(0, 203).mapToObj(column -> "c" + column).collect(Collectors.joining(","));
        assertRefused(
                Console.run("profile", table(wide, 3, row -> wide.replace("c", "")), words("--dims c0,c1 --carats 1")),
                "at most 200");
    }

    private static void assertRefused(Console run, String words) {
        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
