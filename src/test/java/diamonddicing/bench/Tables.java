package diamonddicing.bench;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;

/** The benchmark's seeded tables. {@link Random}'s algorithm is fixed, so they are the same on every machine. */
final class Tables {
    private static final String ID_SYMBOLS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    /** How many values each column of the paper's census cube has, and the share of rows that have its commonest. */
    private static final int[] CENSUS_VALUES = {
        91, 9, 52, 47, 17, 3, 7, 24, 15, 5, 10, 2, 3, 6, 8, 6, 6, 51, 38, 8, 10, 9, 10, 3, 4, 7, 53
    };

    private static final int[] CENSUS_PERCENT = {
        2, 52, 28, 28, 29, 93, 52, 28, 28, 83, 85, 51, 86, 96, 53, 45, 89, 89, 35, 49, 49, 49, 49, 49, 49, 26, 51
    };

    private Tables() {}

    /** Like the public review data sets: long ids, in no order, and most users with one review. */
    static void reviews(RowText out, int rows, int users, int items) throws IOException {
        Random random = new Random(1);
        out.add("user,item,rating,time").endRow();
        for (int review : shuffled(rows, random)) {
            long user = HashCommon.murmurHash3(1L + (review < users ? review : skewed(random, users, 5)));
            out.add('A').spell(user >>> 1, ID_SYMBOLS, 12);
            out.spell(HashCommon.murmurHash3(user) >>> 1, ID_SYMBOLS, 11).add(',');
            long item = HashCommon.murmurHash3(1L + skewed(random, items, 3));
            out.add('B').add('0').spell(item >>> 1, ID_SYMBOLS, 8).add(',');
            out.number(5 - skewed(random, 5, 2)).add(',').number(time(random)).endRow();
        }
    }

    static void ratings(RowText out, int rows, String separator) throws IOException {
        ratings(out, rows, 160_000, 60_000, separator);
    }

    /** Like MovieLens, but in no order: skewed users and items, half stars and a time. */
    static void ratings(RowText out, int rows, int userCount, int itemCount, String separator) throws IOException {
        Random random = new Random(1);
        int[] users = shuffled(userCount, random);
        int[] items = shuffled(itemCount, random);
        out.add(String.join(separator, "user", "item", "rating", "time")).endRow();
        for (int row = 0; row < rows; row++) {
            out.number(1 + users[skewed(random, users.length, 2)]).add(separator);
            out.number(1 + items[skewed(random, items.length, 3)]).add(separator);
            int halves = 10 - skewed(random, 10, 2);
            out.number(halves / 2).add('.').number(halves % 2 * 5).add(separator);
            out.number(time(random)).endRow();
        }
    }

    /** Ratings in the order of their users, with items so skewed that the cascade is short. */
    static void sortedRatings(RowText out, int rows, int userCount, int itemCount) throws IOException {
        Random random = new Random(1);
        int[] counts = new int[userCount];
        for (int row = 0; row < rows; row++) {
            counts[skewed(random, userCount, 2)]++;
        }
        out.add("user,item,rating,time").endRow();
        for (int user = 0; user < userCount; user++) {
            for (int row = 0; row < counts[user]; row++) {
                out.number(user).add(',').number(skewed(random, itemCount, 5)).add(',');
                int halves = 10 - skewed(random, 10, 2);
                out.number(halves / 2).add('.').number(halves % 2 * 5).add(',');
                out.number(time(random)).endRow();
            }
        }
    }

    /** Like the Star Schema Benchmark's orders at scale 1: up to seven lines for a customer, each from any supplier. */
    static void orders(RowText out, int rows) throws IOException {
        Random random = new Random(1);
        out.add("customer,supplier,revenue").endRow();
        for (int row = 0; row < rows; ) {
            int customer = 1 + random.nextInt(20_000) * 3 / 2;
            for (int line = random.nextInt(7); line >= 0 && row < rows; line--, row++) {
                long price = (1 + random.nextInt(50)) * (90_000L + random.nextInt(120_000));
                out.number(customer).add(',').number(1 + random.nextInt(2000)).add(',');
                out.number(price * (100 - random.nextInt(11)) / 100).endRow();
            }
        }
    }

    /** Like the paper's census cube: 27 columns of few and skewed values. */
    static void census(RowText out, int rows) throws IOException {
        Random random = new Random(1);
        int columns = CENSUS_VALUES.length;
        out.add(String.join(
                        ",",
                        IntStream.rangeClosed(1, columns).mapToObj(c -> "q" + c).toList()))
                .endRow();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                boolean commonest = random.nextInt(100) < CENSUS_PERCENT[column];
                out.add(column == 0 ? "" : ",").add("Answer no ");
                out.number(commonest ? 0 : 1 + skewed(random, CENSUS_VALUES[column] - 1, 2));
            }
            out.endRow();
        }
    }

    /** The paper's worst case, with its rows and its values' names shuffled. */
    static void chain(RowText out, int cells) throws IOException {
        Random random = new Random(1);
        int[] names = shuffled(cells / 2, random);
        out.add("row,column").endRow();
        for (int cell : shuffled(cells, random)) {
            int row = cell / 2;
            out.add('r').number(names[row]).add(",c").number(names[Math.max(1, row) - cell % 2]);
            out.endRow();
        }
    }

    /** Four skewed words of three letters. Nearly every row is a cell of its own. */
    static void words(RowText out, long rows) throws IOException {
        Random random = new Random(1);
        out.add("w1,w2,w3,w4").endRow();
        for (long row = 0; row < rows; row++) {
            long bits = random.nextLong();
            for (int word = 0; word < 4; word++, bits >>>= Character.SIZE) {
                long uniform = (char) bits;
                out.spell(uniform * uniform * 8000 >>> Integer.SIZE, LETTERS, 3);
                if (word < 3) {
                    out.add(',');
                }
            }
            out.endRow();
        }
    }

    private static int[] shuffled(int count, Random random) {
        return IntArrays.shuffle(IntStream.range(0, count).toArray(), random);
    }

    /** The higher the power, the likelier are the low numbers. */
    private static int skewed(Random random, int values, int power) {
        double uniform = random.nextDouble();
        double product = values;
        for (int factor = 0; factor < power; factor++) {
            product *= uniform;
        }
        return (int) product;
    }

    private static int time(Random random) {
        return 1_000_000_000 + random.nextInt(700_000_000);
    }
}
