package reatom.benchmark;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import reatom.core.Reatom;

/** Builds {@code reatom-core} as it was at the commit named in {@code .ci/released}. It needs git, and the repository's history. */
final class ReleasedCore {
    private static final String SOURCES = "reatom-core/src/main/java";

    private ReleasedCore() {}

    /** Returns this program's class path, with the released core in place of the present one. */
    static String classPath() throws IOException, InterruptedException, URISyntaxException {
        Path present = Path.of(
                Reatom.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String others = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).toAbsolutePath().normalize().equals(present))
                .collect(Collectors.joining(File.pathSeparator));
        String commit = Files.readAllLines(Path.of("../.ci/released")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(".ci/released names no commit"))
                .strip();
        Path folder =
                Files.createDirectories(Path.of("target", "released", commit).toAbsolutePath());
        unpack(commit, folder);
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path entry = folder.resolve(SOURCES).resolve("reatom/core/Reatom.java");
        // The compiler finds the rest of the engine from there.
        String[] arguments = {
            "-proc:none",
            "-nowarn",
            "-cp",
            others,
            "-sourcepath",
            folder.resolve(SOURCES).toString(),
            "-d",
            classes.toString(),
            entry.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
            throw new IllegalStateException("The released commit " + commit + " does not compile");
        }
        return classes + File.pathSeparator + others;
    }

    private static void unpack(String commit, Path folder) throws IOException, InterruptedException {
        Path archive = folder.resolve("sources.zip");
        Process git = new ProcessBuilder(
                        "git", "-C", "..", "archive", "-o", archive.toString(), commit, SOURCES + "/reatom")
                .inheritIO()
                .start();
        if (git.waitFor() != 0) {
            throw new IllegalStateException(
                    "git cannot give the released commit " + commit + ": is this a full clone?");
        }
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> files = Files.walk(zip.getPath(SOURCES))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(file.toString());
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(file));
            }
        }
    }
}
