package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.XmlWalk;
import diamonddicing.table.internal.read.file.Zip;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;

/** A workbook in any format. Sheets are numbered from 0. */
interface Book extends AutoCloseable {
    /** A sheet, as the workbook lists it. */
    record Tab(String name, boolean visible) {}

    List<Tab> tabs();

    SheetRows open(int sheet) throws IOException;

    List<MergedCells.Range> merges(int sheet) throws IOException;

    @Override
    default void close() throws IOException {}

    static XmlWalk part(Zip zip, ZipEntry part, String stage, Progress progress) throws IOException {
        return new XmlWalk(zip.name(), zip.open(part, stage, progress), cause -> damaged(zip.name(), cause));
    }

    static InputException damaged(String name, Exception cause) {
        return new InputException(
                name + " is damaged, or is a kind of workbook that cannot be read. Save it again as .xlsx or CSV.",
                cause);
    }

    static InputException tooLarge(String name, String verb, long limit) {
        return new InputException(name + " " + verb + " more than " + Limits.number(limit >> 20)
                + " MB, the limit. Save the sheet as CSV, which may be of any size.");
    }
}
