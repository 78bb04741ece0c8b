package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the examples in the Javadoc of the exported packages. An example is statements or class members, and needs no
 * imports. It may use {@link ExampleNames}, and whatever a {@code <!-- given: ... -->} comment declares between the
 * previous example of its file and itself.
 */
class JavadocExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)<!-- given:(.*?)-->|<pre>\\{@code(.*?)}</pre>");
    private static final Pattern MARGIN = Pattern.compile("(?m)^ *\\*(?!/)");

    private record Example(Path file, String given, String code) {}

    @Test
    void examplesCompile(@TempDir Path classes) throws IOException {
        Map<JavaFileObject, Path> origins = new HashMap<>();
        for (Example example : examples()) {
            String name = "Example" + origins.size();
            origins.put(Snippets.ofJavadoc(name, example.given(), example.code()), example.file());
        }
        assertThat(Snippets.compile(origins.keySet(), classes).stream()
                        .map(problem -> origins.get(problem.getSource()).getFileName() + ":" + problem.getLineNumber()
                                + " " + problem.getMessage(Locale.ROOT) + "\n")
                        .sorted())
                .as("line 1 stands for the example's given comment")
                .isEmpty();
    }

    @Test
    void thereAreAtLeastFortyExamples() throws IOException {
        assertThat(examples()).hasSizeGreaterThanOrEqualTo(40);
    }

    @Test
    void eachExportedPackageHasAnOverviewWithAnExample() throws IOException {
        List<String> lacking = new ArrayList<>();
        for (Map.Entry<String, Path> exported : Snippets.exportedPackages().entrySet()) {
            if (examplesIn(exported.getValue().resolve("package-info.java")).isEmpty()) {
                lacking.add(exported.getKey());
            }
        }
        assertThat(lacking)
                .as("packages whose package-info.java has no example")
                .isEmpty();
    }

    private static List<Example> examples() throws IOException {
        List<Example> examples = new ArrayList<>();
        for (Path folder : Snippets.exportedPackages().values()) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    examples.addAll(examplesIn(file));
                }
            }
        }
        return examples;
    }

    private static List<Example> examplesIn(Path file) throws IOException {
        String text = MARGIN.matcher(Files.readString(file)).replaceAll("");
        List<Example> examples = new ArrayList<>();
        String given = "";
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            if (block.group(1) != null) {
                given += block.group(1).replaceAll("\\R", " ");
            } else {
                String lines = text.substring(0, block.start(2)).replaceAll("[^\n]+", "");
                examples.add(new Example(file, given, lines + block.group(2).replace("{ ... }", "{}")));
                given = "";
            }
        }
        return examples;
    }
}
