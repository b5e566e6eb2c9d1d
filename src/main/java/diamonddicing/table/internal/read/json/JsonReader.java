package diamonddicing.table.internal.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.layout.KeyedTable;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;

/** Reads JSON whose objects are rows: one a line, one after another, in an array, or in an array inside one object. */
public final class JsonReader {
    private static final int DEEPEST = 100;
    /** Python writes NaN, and Amazon's older files have its single quotes. */
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(Limits.FIELD_CHARS)
                    .build())
            .build();

    private final JsonText json;
    private final Encoding encoding;
    private final Progress progress;

    private JsonReader(JsonText json, Progress progress) {
        this.json = json;
        this.progress = progress;
        encoding = json.encoding();
    }

    public static StoredTable read(
            JsonText json, ImportOptions options, long rows, ColumnPlan plan, Findings findings, Progress progress)
            throws IOException {
        findings.settle(ReadingOption.ENCODING, json.encoding().charset().name());
        if (json.linesAbove() > 0) {
            findings.decide("Skipped " + Limits.count(json.linesAbove(), "line") + " above the JSON.");
        }
        JsonReader reader = new JsonReader(json, progress);
        try {
            if (reader.hasAnObjectALine() && ReadingOption.ARRAY.in(options).isEmpty()) {
                findings.decide("Read as JSON Lines. Each key is a column.");
                return KeyedTable.read(json.name(), rows, plan, findings, reader::readLines);
            }
            JsonArrays arrays;
            try (JsonParser parser = JSON.createParser(json.open(progress))) {
                arrays = new JsonArrays(parser);
            }
            Optional<JsonPointer> inside = arrays.choose(json.name(), options, findings);
            findings.decide("Read as JSON"
                    + inside.map(place -> ", from the array at " + place).orElse("")
                    + ". Each object is a row, and each key a column.");
            return arrays.withLinks(KeyedTable.read(
                    json.name(), rows, plan, findings, (table, most) -> reader.readStream(inside, table, most)));
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    json.name()
                            + (e.getOriginalMessage().contains("nesting")
                                    ? " is nested more than " + DEEPEST + " deep, the limit."
                                    : " has a key, a number or a text past the limit. A text may have "
                                            + Limits.number(Limits.FIELD_CHARS) + " characters."),
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new InputException(
                    json.name()
                            + (e instanceof JsonEOFException ? " is cut short" : " is not valid JSON")
                            + (place == null
                                    ? "."
                                    : " on line " + place.getLineNr() + ", at character " + place.getColumnNr() + "."),
                    e);
        }
    }

    /** Whether the first line opens an object and leaves nothing to be continued, and another such line follows. */
    private boolean hasAnObjectALine() throws IOException {
        try (Reader text = json.open(Progress.NONE)) {
            int first = -1;
            int last = -1;
            boolean ended = false;
            for (int c, count = 0; count < Limits.ROW_CHARS && (c = text.read()) >= 0; count++) {
                if (c > ' ' && ended) {
                    return first == '{'
                            && "[{,:".indexOf(last) < 0
                            && (c == '{' || last == '}')
                            && c != ','
                            && c != '}';
                }
                ended |= first >= 0 && (c == '\n' || c == '\r');
                first = first < 0 && c > ' ' ? c : first;
                last = c > ' ' ? c : last;
            }
            return false;
        }
    }

    private void readLines(KeyedTable table, long mostRows) throws IOException {
        try (Reader text = json.open(progress)) {
            JsonLines lines = new JsonLines(table, json);
            if (mostRows == Long.MAX_VALUE) {
                lines.readAll(text, JsonLines.BATCH_CHARS);
            } else {
                lines.readCarefully(text, mostRows);
            }
        }
    }

    private void readStream(Optional<JsonPointer> inside, KeyedTable table, long mostRows) throws IOException {
        JsonRow row = new JsonRow(table, json);
        try (JsonParser whole = JSON.createParser(json.open(progress));
                JsonParser parser = inside.isEmpty()
                        ? whole
                        : new FilteringParserDelegate(
                                whole,
                                new JsonPointerBasedFilter(inside.get()),
                                TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                                false)) {
            JsonToken token;
            for (long rows = 0; rows < mostRows && (token = parser.nextToken()) != null; ) {
                long line = whole.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    row.put(parser, line);
                    table.endRow(line, encoding);
                    rows++;
                } else if (token.isScalarValue()) {
                    table.addMalformed(line, parser.getText(), "has a value that is not a JSON object");
                    rows++;
                }
            }
        }
    }
}
