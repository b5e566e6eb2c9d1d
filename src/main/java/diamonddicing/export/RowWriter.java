package diamonddicing.export;

import java.io.IOException;
import java.util.List;

/** Where exported rows go. A field is a {@link String} or a {@link BigDecimal}. */
interface RowWriter {
    void write(List<?> fields) throws IOException;

    /** Whether numbers are stored as such. If not, a source's numbers are written as they were spelled. */
    boolean hasTypes();

    void finish() throws IOException;
}
