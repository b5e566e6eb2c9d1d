import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Rewrites picocli's classes, which are for Java 5, with stack maps. Without them no class archive can hold them, and
 * every command loads and verifies them afresh. It takes the module's jar and a folder for the new classes, and runs
 * from source on Java 25.
 */
final class StackMaps {
    private StackMaps() {}

    public static void main(String[] args) throws IOException {
        Path module = Path.of(args[0]);
        Path rewritten = Files.createDirectories(Path.of(args[1], "picocli"));
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {module.toUri().toURL()});
                FileSystem jar = FileSystems.newFileSystem(module);
                Stream<Path> files = Files.list(jar.getPath("picocli"))) {
            ClassFile classes = ClassFile.of(
                    ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                    ClassFile.ClassHierarchyResolverOption.of(
                            ClassHierarchyResolver.ofResourceParsing(loader).cached()));
            ClassTransform newer = (builder, element) -> builder.with(
                    element instanceof ClassFileVersion ? ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0) : element);
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                Files.write(
                        rewritten.resolve(file.getFileName().toString()),
                        classes.transformClass(
                                classes.parse(file),
                                newer.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL))));
            }
        }
    }
}
