package diamonddicing.table.internal.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.layout.KeyedRow;
import diamonddicing.table.internal.read.layout.KeyedTable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Flattens an object into a row. Nested keys are joined with a point, and an array gives its key several values. */
final class JsonRow {
    /** Far more than any real path of keys, yet it keeps a file of long keys from filling the heap. */
    private static final int PATH_CHARS = 1000;

    /** Null in a row that takes only known keys. */
    private final @Nullable KeyedTable table;

    private final KeyedRow row;
    private final Key root;
    private final JsonText json;
    private long line;
    private int keys;

    /** A path of keys, kept so that its name is put together only once. */
    private static final class Key {
        private final String path;
        private final Map<String, Key> below = new HashMap<>();
        private int column = -1;

        Key(String path) {
            this.path = path;
        }
    }

    /** Thrown by a row that takes only known keys. */
    static final class UnknownKey extends IOException {}

    JsonRow(KeyedTable table, JsonText json) {
        this(table, table.row(), new Key(""), json);
    }

    private JsonRow(@Nullable KeyedTable table, KeyedRow row, Key root, JsonText json) {
        this.json = json;
        this.table = table;
        this.row = row;
        this.root = root;
    }

    /** For another thread, while this one is idle. */
    JsonRow withKnownKeys(KeyedRow into) {
        return new JsonRow(null, into, root, json);
    }

    /** The parser stands at the start of the object, and is left at its end. */
    void put(JsonParser parser, long startLine) throws IOException {
        line = startLine;
        putValue(parser, root);
    }

    private void putValue(JsonParser parser, Key key) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            for (String name; (name = parser.nextFieldName()) != null; ) {
                parser.nextToken();
                putValue(parser, below(key, name));
            }
        } else if (token == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                putValue(parser, key);
            }
        } else if (token != JsonToken.VALUE_NULL || key.below.isEmpty()) {
            if (key.column < 0) {
                key.column = takerOfKeys().column(key.path);
            }
            if (token != JsonToken.VALUE_NULL && (table == null || table.wantsValues())) {
                row.put(line, key.column, json.whole(parser.getText()));
            }
        }
    }

    private KeyedTable takerOfKeys() throws UnknownKey {
        if (table == null) {
            throw new UnknownKey();
        }
        return table;
    }

    private Key below(Key key, String name) throws UnknownKey {
        Key known = key.below.get(name);
        if (known != null) {
            return known;
        }
        String path = key.path.isEmpty() ? name : key.path + "." + name;
        if (path.length() > PATH_CHARS) {
            throw new InputException("Line " + line + " has a key of more than " + Limits.number(PATH_CHARS)
                    + " characters, the limit.");
        }
        // Keys that hold only objects make no column, but must not grow without end either.
        takerOfKeys().checkKeys(++keys / 2);
        Key made = new Key(path);
        key.below.put(name, made);
        return made;
    }
}
