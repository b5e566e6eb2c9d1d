package diamonddicing.table.internal.read.archive;

import diamonddicing.table.internal.read.file.Zip;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;

/** Several files in one: a zip or a tar archive. */
public interface Archive {
    /** A file in the archive, with its unpacked size and its place among the files, from 0. */
    record Entry(String name, long size, int place) {}

    String name();

    /** The files, without folders and links. */
    List<Entry> entries();

    InputStream open(Entry entry, Progress progress) throws IOException;

    /** It is of use until the zip file is closed. */
    static Archive of(Zip zip) {
        List<ZipEntry> files = zip.entries();
        return new Archive() {
            @Override
            public String name() {
                return zip.name();
            }

            @Override
            public List<Entry> entries() {
                return IntStream.range(0, files.size())
                        .mapToObj(at ->
                                new Entry(files.get(at).getName(), files.get(at).getSize(), at))
                        .toList();
            }

            @Override
            public InputStream open(Entry entry, Progress progress) throws IOException {
                return zip.open(files.get(entry.place()), "Unpacking " + zip.name(), progress);
            }
        };
    }
}
