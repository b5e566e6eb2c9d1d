package diamonddicing.table.internal.read.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import diamonddicing.table.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** The formats that are known but not read. A refusal names each, and says how to get a table from it. */
public final class OtherFormats {
    private static final String SAVE = " Save the table as CSV or .xlsx.";
    private static final String UNPACK = " Unpack it first.";

    private record Format(Pattern start, String words) {
        Format(String start, String words) {
            this(Pattern.compile(start, Pattern.DOTALL), words);
        }
    }

    /** Matched against the bytes, each as the character of its number. */
    private static final List<Format> BINARY = List.of(
            new Format("%PDF-", "a PDF document." + SAVE),
            new Format("7z\\xbc\\xaf", "a 7-Zip archive." + UNPACK),
            new Format("Rar!\\x1a", "a RAR archive." + UNPACK),
            new Format("PAR1\\x15", "a Parquet file, which is read only as a file of its own." + UNPACK),
            new Format("SQLite format 3\\x00", "an SQLite database, which is read only as a file of its own." + UNPACK),
            new Format(
                    "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01",
                    "a Stata file. Save it as CSV: with export delimited in Stata, or read_stata and to_csv in pandas."),
            new Format(
                    "\\$FL[23]@\\(#\\)|.{40}ASCII SPSS PORT FILE",
                    "an SPSS file. Save it as CSV: with File ▸ Save As in SPSS or PSPP, or read_spss and write_csv in R."),
            new Format(
                    "\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}LIB",
                    "a SAS file. Save it as CSV: with PROC EXPORT in SAS, or read_sas and to_csv in pandas."),
            new Format(
                    "ARROW1\\x00|FEA1\\x00",
                    "a Feather (Arrow) file. Save it as Parquet: with read_feather and to_parquet in pandas."),
            new Format(
                    "\\x89HDF\\r\\n",
                    "an HDF5 file, as .h5, .h5ad, .loom and newer .biom files are. Save its table as CSV or Matrix Market:"
                            + " with biom convert --to-tsv, to_df in AnnData, or read_hdf in pandas."),
            new Format(
                    "RD[XA][23]\\n|X\\n\\x00\\x00\\x00", "an R data file. Load it in R, and save it with write.csv."),
            new Format("MATLAB \\d\\.\\d MAT-file", "a MATLAB file. Load it, and save it with writetable."));

    private static final List<Format> TEXT = List.of(
            new Format(
                    "\\s*\\{(?!.*}\\s*\\n\\s*\\{).*(\"format\"\\s*:\\s*\"Biological Observation Matrix"
                            + "|\"matrix_type\"\\s*:\\s*\"(sparse|dense)\")",
                    "a BIOM table. Save it as text, with: biom convert -i FILE -o table.tsv --to-tsv"),
            new Format(
                    "\\s*(FN [^\\r\\n]*\\RVR \\d|PT [A-Z]\\R(AU|TI|BE|CA|GP) )",
                    "Web of Science's tagged text. Export the records again as “Tab delimited file” or “Excel”."),
            new Format(
                    "\\s*(TY  - [A-Z]+\\s*\\R|PMID- \\d|@[a-zA-Z]+\\{[^\\s,]*,\\s*\\w+\\s*=)",
                    "a list of references in RIS, MEDLINE or BibTeX. Export them as CSV, as Zotero can."));

    private static final List<Format> NOT_DELIMITED = List.of(
            new Format("(?i)\\s*<(\\?xml|!doctype|html|table)", "a web page or XML, not a table." + SAVE),
            new Format(
                    "\\s*+\\[\\s*+\\[\\s*+[\\[{\"\\d]",
                    "JSON, but its rows are not objects with the columns' names as keys." + SAVE));

    private OtherFormats() {}

    public static void refuseBinary(String name, byte[] head) {
        if (Packing.of(head) != Packing.NONE) {
            throw new InputException(name + " is packed twice." + UNPACK);
        }
        refuse(BINARY, name, new String(head, ISO_8859_1));
    }

    /** {@code start} is the first few thousand characters. */
    public static void refuseText(String name, String start) {
        refuse(TEXT, name, start);
    }

    public static void refuseUnlessDelimited(String name, String start) {
        long controls =
                start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 1 + start.length() / 50) {
            throw new InputException(name + " is a binary file, not a table." + SAVE);
        }
        refuse(NOT_DELIMITED, name, start);
    }

    private static void refuse(List<Format> formats, String name, String start) {
        for (Format format : formats) {
            if (format.start().matcher(start).lookingAt()) {
                throw new InputException(name + " is " + format.words());
            }
        }
    }
}
