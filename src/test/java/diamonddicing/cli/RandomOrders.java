package diamonddicing.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small seeded table with a question about it, and the answers by the plain definitions, worked out on rows.
 *
 * @param kind "" for two dimensions, or the flag of a network
 * @param percent each value of {@code a} needs this share of the different shops; 0 for no requirement
 */
record RandomOrders(List<Row> rows, String kind, String aggregate, boolean nets, int carats, int percent) {
    record Row(String a, String b, String shop, List<String> tags, int amount) {}

    static RandomOrders of(long seed) {
        Random random = new Random(seed * 7919);
        String kind = List.of("", "", "--network", "--directed").get(random.nextInt(4));
        String aggregate = List.of("count", "rows", "sum", "max").get(random.nextInt(4));
        boolean nets = aggregate.equals("sum") && random.nextBoolean();
        int values = 3 + random.nextInt(14);
        List<Row> rows = Stream.generate(() -> new Row(
                        "v" + Math.min(random.nextInt(values), random.nextInt(values)),
                        (kind.isEmpty() ? "w" : "v") + random.nextInt(values),
                        List.of("", "north", "south", "west").get(random.nextInt(4)),
                        random.ints(random.nextInt(3), 0, 3)
                                .distinct()
                                .mapToObj(tag -> "t" + tag)
                                .toList(),
                        random.nextInt(nets ? -4 : 0, 10)))
                .limit(4 + random.nextInt(50))
                .toList();
        int carats = random.nextInt(aggregate.equals("count") || aggregate.equals("rows") ? 3 : 9);
        return new RandomOrders(rows, kind, aggregate, nets, carats, kind.isEmpty() ? 34 * random.nextInt(3) : 0);
    }

    /** The file and the flags of the question, for any command. */
    List<String> arguments(Path file) throws IOException {
        Files.writeString(
                file,
                rows.stream()
                        .map(row -> String.join(
                                ",", row.a(), row.b(), row.shop(), String.join("/", row.tags()), "" + row.amount()))
                        .collect(Collectors.joining("\n", "a,b,shop,tags,amount\n", "\n")));
        List<String> flags = new ArrayList<>(List.of(file.toString()));
        flags.addAll(Console.words("--dims a,b --aggregate " + aggregate + " --carats " + carats));
        flags.addAll(hasMeasure() ? List.of("--measure", "amount") : List.of());
        flags.addAll(Console.words("--split tags=/ " + kind + (nets ? " --negatives net" : "")));
        flags.addAll(percent > 0 ? List.of("--require", "distinct(shop)>=" + percent + "% per a") : List.of());
        return flags;
    }

    /** The same question, saved beside its table. */
    Path saved(Path table) throws IOException {
        Path file = table.resolveSibling(table.getFileName() + ".diamond");
        Console.run("dice", arguments(table), "--save", file, "--json").json();
        return file;
    }

    boolean hasMeasure() {
        return aggregate.equals("sum") || aggregate.equals("max");
    }

    RandomOrders with(List<Row> others) {
        return new RandomOrders(others, kind, aggregate, nets, carats, percent);
    }

    /** The groups that a row is in. A blank is one too. */
    static List<String> groups(Row row, String column) {
        return column.equals("shop") ? List.of(row.shop()) : row.tags().isEmpty() ? List.of("") : row.tags();
    }

    private List<String> cell(Row row) {
        return kind.equals("--network") && row.a().compareTo(row.b()) > 0
                ? List.of(row.b(), row.a())
                : List.of(row.a(), row.b());
    }

    long cells(Collection<Row> some) {
        return some.stream().map(this::cell).distinct().count();
    }

    long total(Collection<Row> some) {
        return switch (aggregate) {
            case "count" -> cells(some);
            case "rows" -> some.size();
            case "sum" -> some.stream().mapToLong(Row::amount).sum();
            default -> some.stream().mapToLong(Row::amount).max().orElse(0);
        };
    }

    List<Row> used() {
        Map<List<String>, List<Row>> byCell = rows.stream().collect(Collectors.groupingBy(this::cell));
        return rows.stream()
                .filter(row -> !row.a().equals(row.b()))
                .filter(row -> !nets || total(byCell.getOrDefault(cell(row), List.of())) >= 0)
                .toList();
    }

    List<Row> kept() {
        long shops = shops(used());
        List<Row> left = used();
        while (true) {
            List<Row> now = left;
            left = now.stream()
                    .filter(row -> meets(row.a(), now) && meets(row.b(), now))
                    .filter(row -> 100 * shops(having(now, Row::a, row.a())) >= percent * shops)
                    .toList();
            if (left.size() == now.size()) {
                return left;
            }
        }
    }

    private static long shops(List<Row> some) {
        return some.stream()
                .map(Row::shop)
                .filter(shop -> !shop.isEmpty())
                .distinct()
                .count();
    }

    private boolean meets(String value, List<Row> some) {
        List<Row> from = having(some, Row::a, value);
        List<Row> to = having(some, Row::b, value);
        return kind.equals("--directed")
                ? total(from) >= carats && total(to) >= carats
                : total(Stream.concat(from.stream(), to.stream()).toList()) >= carats;
    }

    private static List<Row> having(List<Row> some, Function<Row, String> field, String value) {
        return some.stream().filter(row -> field.apply(row).equals(value)).toList();
    }

    /** Of both dimensions together, whose values are never alike unless they are a network's. */
    static TreeSet<String> values(Collection<Row> some) {
        return some.stream().flatMap(row -> Stream.of(row.a(), row.b())).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The rows of each piece of the diamond, in no set order. */
    List<List<Row>> pieces() {
        List<List<Row>> pieces = new ArrayList<>();
        List<Row> rest = new ArrayList<>(kept());
        while (!rest.isEmpty()) {
            Set<String> reached = new HashSet<>(values(rest.subList(0, 1)));
            List<Row> piece;
            do {
                piece = rest.stream()
                        .filter(row -> reached.contains(row.a()) || reached.contains(row.b()))
                        .toList();
            } while (reached.addAll(values(piece)));
            pieces.add(piece);
            rest.removeAll(piece);
        }
        return pieces;
    }
}
