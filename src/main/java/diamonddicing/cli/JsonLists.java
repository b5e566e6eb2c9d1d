package diamonddicing.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.function.IntFunction;

/** Lists of texts in JSON. */
final class JsonLists {
    private JsonLists() {}

    /** One text at a time, since there may be millions. */
    static void write(JsonGenerator json, String name, int[] slices, IntFunction<String> text) throws IOException {
        json.writeArrayFieldStart(name);
        for (int slice : slices) {
            json.writeString(text.apply(slice));
        }
        json.writeEndArray();
    }
}
