package diamonddicing.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipesTest {
    @Test
    void aFullScratchDiskIsNamedAsTheCause() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(
                Configuration.unix().toBuilder().setMaxSize(1 << 17).build())) {
            Path scratch = Files.createDirectory(disk.getPath("/scratch"));
            assertThat(Files.size(Pipes.copy(new ByteArrayInputStream(new byte[70_000]), "fits", scratch)))
                    .isEqualTo(70_000);
            assertThatThrownBy(() -> Pipes.copy(new ByteArrayInputStream(new byte[70_000]), "too much", scratch))
                    .isInstanceOf(DiskException.class)
                    .hasMessageContainingAll("working files in /scratch", "Free some disk space");
        }
    }

    @Test
    void aBrokenStreamIsNotBlamedOnTheDisk(@TempDir Path scratch) throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        assertThatThrownBy(() -> Pipes.copy(closed, "closed", scratch)).isInstanceOf(IOException.class);
    }
}
