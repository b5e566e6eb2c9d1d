package diamonddicing.work.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;

class FileStateTest {
    @Test
    void withNoChangeTimeSeesAWriteThatKeepsTheSizeAndTheDate() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path file = Files.writeString(windows.getPath("names.csv"), "y,Yuri");
            FileTime date = Files.getLastModifiedTime(file);
            FileState before = FileState.of(file);
            assertThat(FileState.of(file)).isEqualTo(before);

            Files.setLastModifiedTime(Files.writeString(file, "y,Yves"), date);
            assertThat(FileState.attributesOf(file)).isEqualTo(before.attributes());
            assertThat(FileState.of(file)).isNotEqualTo(before);
        }
    }
}
