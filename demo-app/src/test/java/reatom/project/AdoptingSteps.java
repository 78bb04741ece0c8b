package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Builds the screen of docs/adopting.md as it is after some of the page's diffs. */
final class AdoptingSteps {
    private static final Pattern CLASS = Pattern.compile("public class (\\w+)");

    private AdoptingSteps() {}

    static int count() throws IOException {
        return blocks("diff").size();
    }

    /** Leaves stock.fxml and the classes in {@code folder}. */
    static void build(int steps, Path folder) throws IOException {
        List<String> files = new ArrayList<>(blocks("java"));
        blocks("diff").subList(0, steps).forEach(diff -> apply(diff, files));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-Xlint:unchecked", "-Werror", "-d", folder.toString()));
        arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
        for (String code : files) {
            String name =
                    CLASS.matcher(code).results().findFirst().orElseThrow().group(1);
            arguments.add(
                    Files.writeString(folder.resolve(name + ".java"), code).toString());
        }
        Files.writeString(folder.resolve("stock.fxml"), blocks("xml").get(0));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .as("the compiler's exit code")
                .isZero();
    }

    /** A diff belongs to the one file that has the old lines of each of its hunks. */
    private static void apply(String diff, List<String> files) {
        List<String> hunks = List.of(diff.split("(?m)^@@\n"));
        List<String> matching = files.stream()
                .filter(code -> hunks.stream().allMatch(hunk -> code.contains(without('+', hunk))))
                .toList();
        assertThat(matching).as("the files that fit%n%s", diff).hasSize(1);
        String code = matching.get(0);
        for (String hunk : hunks) {
            assertThat(code).containsOnlyOnce(without('+', hunk));
            code = code.replace(without('+', hunk), without('-', hunk));
        }
        files.set(files.indexOf(matching.get(0)), code);
    }

    private static String without(char mark, String hunk) {
        return hunk.lines()
                .filter(line -> line.charAt(0) != mark)
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> blocks(String language) throws IOException {
        return Snippets.blocks(Snippets.ROOT.resolve("docs/adopting.md"), language);
    }
}
