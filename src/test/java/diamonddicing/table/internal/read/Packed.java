package diamonddicing.table.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Zip files and workbooks, written as other programs write them. */
public final class Packed {
    private Packed() {}

    /** Names and contents in turn. Contents are bytes, or text. */
    public static byte[] zip(Object... entries) {
        return zip(UTF_8, entries);
    }

    public static byte[] zip(Charset names, Object[] entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (int at = 0; at < entries.length; at += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[at]));
                zip.write(
                        entries[at + 1] instanceof byte[] raw
                                ? raw
                                : entries[at + 1].toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A workbook of one sheet, with no styles. {@code settings} follow the list of sheets. */
    public static byte[] xlsx(String rows, String sharedTexts, String settings) {
        return zip(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='Data' r:id='r1'/></sheets>" + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Type='x/worksheet' Target='/xl/sheets/one.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst>" + sharedTexts + "</sst>",
                "xl/sheets/one.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    public static byte[] ods(String tables) {
        String spaces = Stream.of("office", "table", "text")
                .map(name -> " xmlns:" + name + "='urn:oasis:names:tc:opendocument:xmlns:" + name + ":1.0'")
                .collect(Collectors.joining());
        return zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                "<office:document-content" + spaces + "><office:body><office:spreadsheet>" + tables
                        + "</office:spreadsheet></office:body></office:document-content>");
    }

    public static String odsTable(String name, String rows) {
        return "<table:table table:name='" + name + "'><table:table-column table:number-columns-repeated='1024'/>"
                + rows + "</table:table>";
    }

    /** Each cell is a number, a text, or a cell's own XML. */
    public static String odsRow(int repeats, Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Number
                        ? "<table:table-cell office:value-type='float' office:value='" + cell + "'/>"
                        : cell.toString().startsWith("<table:")
                                ? cell.toString()
                                : "<table:table-cell office:value-type='string'><text:p>" + cell
                                        + "</text:p></table:table-cell>")
                .collect(Collectors.joining(
                        "", "<table:table-row table:number-rows-repeated='" + repeats + "'>", "</table:table-row>"));
    }

    public static byte[] xls(Consumer<HSSFWorkbook> filler) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            filler.accept(workbook);
            workbook.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static HSSFRow xlsRow(HSSFSheet sheet, int number, Object... cells) {
        HSSFRow row = sheet.createRow(number);
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number value) {
                row.createCell(column).setCellValue(value.doubleValue());
            } else {
                row.createCell(column).setCellValue(cells[column].toString());
            }
        }
        return row;
    }

    /** Names and texts in turn. A name that ends with a slash is a folder. */
    public static byte[] tar(String... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (int at = 0; at < entries.length; at += 2) {
                byte[] text = entries[at + 1].getBytes(UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(entries[at]);
                entry.setSize(text.length);
                tar.putArchiveEntry(entry);
                tar.write(text);
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** {@code packer} is gz, bzip2, xz or zstd. */
    public static byte[] with(String packer, byte[] file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(packer, bytes)) {
            out.write(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
