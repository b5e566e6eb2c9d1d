package diamonddicing.gui.editor;

import diamonddicing.explore.Carats;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What a spreadsheet puts on the clipboard: lines of fields parted by tabs. */
final class Pasted {
    private Pasted() {}

    static List<List<String>> block(String text) {
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.RFC4180.builder().setDelimiter('\t').get())) {
            return parser.stream().map(CSVRecord::toList).toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("The quotes in the pasted text do not pair up.", e);
        }
    }

    /** A whole table: names along its top and side, or a list with a header, two names and perhaps a number a line. */
    static Sheet table(String text) {
        List<List<String>> lines = block(text).stream()
                .filter(line -> !String.join("", line).isBlank())
                .toList();
        if (lines.size() < 2 || lines.get(0).size() < 2) {
            throw new InputException("Copy a table from a spreadsheet first, with the names of its rows and columns.");
        }
        boolean isList = lines.get(0).size() <= 3
                && lines.stream().allMatch(line -> line.size() == lines.get(0).size())
                && !lines.get(0).get(0).isBlank()
                && (lines.stream().skip(1).noneMatch(line -> line.get(1).isBlank() || isNumber(line.get(1)))
                        || lines.stream().map(line -> line.get(0)).distinct().count() < lines.size());
        if (isList) {
            return ofList(lines);
        }
        Sheet sheet = new Sheet(Sheet.blank().titles(), lines);
        return sheet.text(0, 0).isEmpty() ? sheet : sheet.withTitle(0, sheet.text(0, 0));
    }

    private static Sheet ofList(List<List<String>> lines) {
        List<String> titles = new ArrayList<>(lines.get(0));
        boolean weighed = titles.size() == 3;
        if (!weighed) {
            titles.add("rows");
        }
        List<List<String>> body = lines.subList(1, lines.size());
        List<List<String>> texts = new ArrayList<>();
        texts.add(new ArrayList<>(List.of("")));
        body.stream().map(line -> line.get(1).strip()).distinct().forEach(texts.get(0)::add);
        body.stream().map(line -> line.get(0).strip()).distinct().forEach(name -> texts.add(List.of(name)));
        Sheet sheet = new Sheet(titles, texts);
        for (List<String> line : body) {
            String side = line.get(0).strip();
            String top = line.get(1).strip();
            String before = sheet.text(side, top);
            String amount = weighed ? line.get(2).strip() : "1";
            if (isNumber(before) && isNumber(amount)) {
                BigDecimal sum = Carats.parse(before).add(Carats.parse(amount));
                sheet = sheet.with(side, top, sum.toPlainString());
            } else if (before.isEmpty() || (isNumber(before) && !amount.isEmpty())) {
                // A text that is no number stays in sight, to be refused by name.
                sheet = sheet.with(side, top, amount);
            }
        }
        return sheet;
    }

    private static boolean isNumber(String text) {
        try {
            Carats.parse(text);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}
