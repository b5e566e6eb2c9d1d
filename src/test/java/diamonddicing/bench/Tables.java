package diamonddicing.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.SharedData;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the benchmark's tables. */
final class Tables {
    private static final int USERS = 500_000;
    private static final int ITEMS = 20_000;
    private static final int VISITS = 10_000_000;

    private Tables() {}

    static void unpack(OutputStream out, String name) throws IOException {
        Files.copy(SharedData.unpacked("paper/" + name), out);
    }

    /** Each choice of four stems from a verse, in their order. */
    static void fourGrams(OutputStream out, int verses, long rows) throws IOException {
        out.write("w1,w2,w3,w4\n".getBytes(UTF_8));
        try (Stream<String> lines = Files.lines(SharedData.unpacked("paper/kjv-stems.txt.xz"))) {
            long left = rows;
            for (String verse : lines.limit(verses).toList()) {
                List<String> choices = new ArrayList<>();
                choose(verse.strip().split(" +"), 0, 4, "", choices);
                for (String row : choices.subList(0, (int) Math.min(left, choices.size()))) {
                    out.write(row.getBytes(UTF_8));
                    left--;
                }
            }
        }
    }

    private static void choose(String[] stems, int from, int wanted, String chosen, List<String> rows) {
        for (int at = from; at < stems.length; at++) {
            if (wanted == 1) {
                rows.add(chosen + stems[at] + "\n");
            } else {
                choose(stems, at + 1, wanted - 1, chosen + stems[at] + ",", rows);
            }
        }
    }

    /** The paper's worst case, with its rows and its values' names shuffled. */
    static void chain(OutputStream out, int cells) throws IOException {
        Random random = new Random(1);
        int[] names = IntArrays.shuffle(IntStream.range(0, cells / 2).toArray(), random);
        out.write("row,column\n".getBytes(UTF_8));
        for (int cell : IntArrays.shuffle(IntStream.range(0, cells).toArray(), random)) {
            int row = cell / 2;
            out.write(("r" + names[row] + ",c" + names[Math.max(1, row) - cell % 2] + "\n").getBytes(UTF_8));
        }
    }

    /** Skewed visits by users to items, in no order. Every user has at least one. */
    static void manyUsers(OutputStream out) throws IOException {
        Random random = new Random(1);
        out.write("user,item\n".getBytes(UTF_8));
        for (int visit = 0; visit < VISITS; visit++) {
            int user = visit % (VISITS / USERS) == 0 ? visit / (VISITS / USERS) : skewed(random, USERS);
            out.write(("user" + user + ",item" + skewed(random, ITEMS) + "\n").getBytes(UTF_8));
        }
    }

    private static int skewed(Random random, int values) {
        return (int) (values * StrictMath.pow(random.nextDouble(), 3));
    }
}
