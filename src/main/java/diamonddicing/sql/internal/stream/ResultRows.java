package diamonddicing.sql.internal.stream;

import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.rows.SourceColumn;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.table.internal.store.BlockBuilder;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a result row by row, as any driver can. */
final class ResultRows {
    private static final int BATCH_ROWS = 256;

    /** Between these, a float is written without an exponent. */
    private static final double SMALLEST_PLAIN = 1e-4;

    private static final double LARGEST_PLAIN = 1e16;

    private ResultRows() {}

    /** How a field becomes text. */
    enum Reading {
        AS_TEXT,
        /** A moment that the database has not turned into text. */
        AS_MOMENT,
        /** By the kind of each value, since SQLite's own text is cut to 15 digits or garbles bytes. */
        AS_STORED;

        static Reading of(SourceColumn column, SqlDialect dialect) {
            if (dialect == SqlDialect.SQLITE) {
                return AS_STORED;
            }
            return dialect.isGeneric() && column.kind() == ColumnKind.ZONED ? AS_MOMENT : AS_TEXT;
        }
    }

    /** Where a column of the result goes in the table. */
    record Target(int place, Reading reading) {}

    /** {@code limit} is 0 for all the rows. */
    static void read(
            Session session, Sql select, int limit, List<Target> targets, TableWriter table, Progress progress) {
        progress.advance("", Progress.UNKNOWN);
        BlockBuilder blocks = table.newBlockBuilder();
        RowBatch batch = new RowBatch(targets.stream()
                .map(target -> new RowBatch.Fields(target.place(), false, BATCH_ROWS))
                .toList());
        session.query(select, limit, progress, rows -> {
            long line = 1;
            while (rows.next()) {
                for (int i = 0; i < targets.size(); i++) {
                    String text = switch (targets.get(i).reading()) {
                        case AS_TEXT -> rows.getString(i + 1);
                        case AS_MOMENT -> inUtc(rows, i + 1);
                        case AS_STORED -> stored(rows.getObject(i + 1));
                    };
                    batch.column(i).setText(batch.rows(), Objects.requireNonNullElse(text, ""));
                }
                batch.added(1);
                if (!batch.hasRoomFor(1)) {
                    progress.advance("", Progress.UNKNOWN);
                    int count = batch.rows();
                    batch.emptyInto(blocks, line);
                    line += count;
                }
            }
            batch.emptyInto(blocks, line);
            return true;
        });
        table.addBlocks(blocks.takeBlocks());
    }

    private static String stored(@Nullable Object value) {
        if (value instanceof Double number && Math.abs(number) >= SMALLEST_PLAIN && Math.abs(number) < LARGEST_PLAIN) {
            BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
            return decimal.setScale(Math.max(1, decimal.scale())).toPlainString();
        }
        return value instanceof byte[] bytes
                ? HexFormat.of().withUpperCase().formatHex(bytes)
                : Objects.toString(value, "");
    }

    private static @Nullable OffsetDateTime moment(ResultSet row, int column) throws SQLException {
        try {
            return row.getObject(column, OffsetDateTime.class);
        } catch (SQLException unsupported) {
            // Snowflake's driver has only the older way.
            Timestamp moment = row.getTimestamp(column);
            return moment == null ? null : moment.toInstant().atOffset(ZoneOffset.UTC);
        }
    }

    private static String inUtc(ResultSet row, int column) throws SQLException {
        OffsetDateTime moment = moment(row, column);
        if (moment == null || moment.equals(OffsetDateTime.MAX) || moment.equals(OffsetDateTime.MIN)) {
            // Those two stand for infinity.
            return Objects.requireNonNullElse(row.getString(column), "");
        }
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME
                        .format(moment.withOffsetSameInstant(ZoneOffset.UTC))
                        .replace('T', ' ')
                + SourceColumn.UTC;
    }
}
