package reatom.project;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Turns the Java blocks of a page into sources whose line numbers are the page's. A block with a top-level public class is
 * a whole file. Any other is statements or class members, and may use what the page's earlier {@code <!-- given: ... -->}
 * comments declare.
 */
final class Snippets {
    static final Path ROOT = Path.of("..");

    private static final Pattern BLOCK = Pattern.compile("(?ms)<!-- given:(.*?)-->|^ *```java\\R(.*?)^ *```");
    private static final Pattern WHOLE_FILE = Pattern.compile("(?m)^public (?:final )?(?:class|interface) (\\w+)");
    private static final Pattern MODULE = Pattern.compile("(?m)^(open )?module ");
    private static final Pattern IMPORT = Pattern.compile("(?m)(?<=^|;) *import [^;]+;");
    private static final String COMMON_PACKAGES = """
            java.io java.math java.net java.net.http java.nio.file java.time java.util java.util.concurrent
            java.util.function java.util.stream javafx.application javafx.beans.property javafx.beans.value
            javafx.collections javafx.collections.transformation javafx.css javafx.event javafx.fxml javafx.geometry
            javafx.scene javafx.scene.control javafx.scene.input javafx.scene.layout javafx.scene.paint javafx.stage
            org.junit.jupiter.api org.junit.jupiter.api.extension""";
    private static final String IMPORTS = imports();

    private Snippets() {}

    static List<JavaFileObject> of(Path page) throws IOException {
        String text = Files.readString(page);
        List<JavaFileObject> sources = new ArrayList<>();
        String given = "";
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (block.group(1) != null) {
                given += block.group(1).replace('\n', ' ');
            } else if (!MODULE.matcher(block.group(2)).find()) {
                String lines = "\n"
                        .repeat((int) text.substring(0, block.start(2)).lines().count());
                sources.add(source("", "Snippet" + sources.size(), "", given, lines + block.group(2)));
            }
        }
        return sources;
    }

    /** Turns a Javadoc example into a source that inherits {@link ExampleNames}. */
    static JavaFileObject ofJavadoc(String name, String given, String code) throws IOException {
        String names = ExampleNames.class.getName();
        return source("package reatom.project;", name, " extends " + names, given, code);
    }

    /** Compiles sources in one run, and returns the errors and the unchecked warnings. */
    static List<Diagnostic<? extends JavaFileObject>> compile(Collection<JavaFileObject> sources, Path classes) {
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        if (!sources.isEmpty()) {
            List<String> options = List.of(
                    "-proc:none",
                    "-Xlint:unchecked",
                    "-d",
                    classes.toString(),
                    "-cp",
                    System.getProperty("java.class.path"));
            ToolProvider.getSystemJavaCompiler()
                    .getTask(null, null, found, options, null, sources)
                    .call();
        }
        return found.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR
                        || problem.getCode().contains("unchecked"))
                .toList();
    }

    /** Returns the source folders of the packages that the libraries export to everyone, by name. */
    static Map<String, Path> exportedPackages() throws IOException {
        Map<String, Path> folders = new TreeMap<>();
        for (String module : List.of("reatom-core", "reatom-javafx")) {
            Path sources = ROOT.resolve(module).resolve("src/main/java");
            Pattern.compile("exports ([\\w.]+);")
                    .matcher(Files.readString(sources.resolve("module-info.java")))
                    .results()
                    .map(export -> export.group(1))
                    .forEach(name -> folders.put(name, sources.resolve(name.replace('.', '/'))));
        }
        return folders;
    }

    /** Returns the texts of a page's blocks in one language. */
    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1).replace("\r", ""))
                .toList();
    }

    private static JavaFileObject source(String header, String name, String parent, String given, String code)
            throws IOException {
        Matcher whole = WHOLE_FILE.matcher(code);
        if (whole.find()) {
            return file(whole.group(1), code);
        }
        String ownImports = IMPORT.matcher(given + "\n" + code)
                .results()
                .map(line -> line.group())
                .collect(Collectors.joining());
        String head = header + IMPORTS + ownImports + "class " + name + parent + " {"
                + IMPORT.matcher(given).replaceAll("");
        String body = IMPORT.matcher(code).replaceAll("");
        JavaFileObject statements = file(name, head + "void run() throws Exception {" + body + "}}");
        return parses(statements) ? statements : file(name, head + "class Members {" + body + "}}");
    }

    private static boolean parses(JavaFileObject source) throws IOException {
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        ((JavacTask) ToolProvider.getSystemJavaCompiler()
                        .getTask(null, null, errors, List.of("-proc:none"), null, List.of(source)))
                .parse();
        return errors.getDiagnostics().isEmpty();
    }

    private static JavaFileObject file(String name, String code) {
        return new SimpleJavaFileObject(URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return code;
            }
        };
    }

    /** Imports the common packages, the exported ones, and the members of their entry classes. */
    private static String imports() {
        StringBuilder imports = new StringBuilder("import static org.assertj.core.api.Assertions.assertThat;");
        imports.append("import static org.junit.jupiter.api.Assertions.*;");
        Pattern.compile("\\s+")
                .splitAsStream(COMMON_PACKAGES)
                .forEach(name -> imports.append("import " + name + ".*;"));
        try {
            for (Map.Entry<String, Path> export : exportedPackages().entrySet()) {
                imports.append("import " + export.getKey() + ".*;");
                for (String entry : entryClasses(export.getValue())) {
                    imports.append("import static " + export.getKey() + "." + entry + ".*;");
                }
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return imports.toString();
    }

    private static List<String> entryClasses(Path folder) throws IOException {
        Pattern entryClass = Pattern.compile("(?s)\npublic final class (\\w+) \\{.*\n    private \\1\\(\\) \\{}");
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                entryClass.matcher(Files.readString(file)).results().forEach(found -> names.add(found.group(1)));
            }
        }
        return names;
    }
}
