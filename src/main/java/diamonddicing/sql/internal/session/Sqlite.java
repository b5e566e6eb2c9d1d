package diamonddicing.sql.internal.session;

import diamonddicing.sql.internal.parquet.Signature;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;

/** SQLite files, through the driver that comes with the app. They are only ever read. */
public final class Sqlite {
    public static final String SCHEME = "jdbc:sqlite:";

    /** SQLITE_OPEN_READONLY, with SQLITE_OPEN_URI. */
    private static final int READ_ONLY = 0x01 | 0x40;

    private Sqlite() {}

    /** Opens it by a URI, since the driver would take a question mark in a plain name for the start of settings. */
    static Connection open(Driver driver, String name) throws SQLException {
        Path file = Path.of(name).toAbsolutePath();
        try {
            if (!Signature.of(file).equals(Optional.of(Signature.SQLITE))) {
                throw new InputException(file + " is not an SQLite database, or is encrypted.");
            }
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
        Properties properties = new Properties();
        properties.setProperty("open_mode", String.valueOf(READ_ONLY));
        // An empty authority, so that a share on Windows is part of the path.
        return driver.connect(SCHEME + file.toUri().toString().replaceFirst("^file://(?!/)", "file:////"), properties);
    }
}
