package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Application;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.testfx.api.FxToolkit;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.demo.NoWarnings;
import reatom.javafx.testing.ReatomExtension;

/** Keeps the manual from rotting: its Java blocks compile, the tests among them pass, and its links lead somewhere. */
@ExtendWith(NoWarnings.class)
class DocsTest {
    private static final Pattern APPLICATION = Pattern.compile("(?m)^public class \\w+ extends [\\w.]*Application ");
    private static final Pattern ANCHOR_LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?ms)^ *```.*?^ *```|^#+ +([^\\r\\n]+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Snippets.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Snippets.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void javaBlocksCompileAndTheirTestsPass(Path page, @TempDir Path classes) throws Exception {
        List<JavaFileObject> sources = Snippets.of(page);
        assertThat(Snippets.compile(sources, classes).stream()
                        .map(problem -> page.getFileName() + ":" + problem.getLineNumber() + " "
                                + problem.getMessage(Locale.ROOT) + "\n"))
                .isEmpty();
        for (JavaFileObject source : sources) {
            if (source.getName().endsWith("Test.java")) {
                runTest(source.getName().replaceAll("^/|\\.java$", ""), classes);
            } else if (APPLICATION.matcher(source.getCharContent(true)).find()) {
                open(source.getName().replaceAll("^/|\\.java$", ""), classes);
            }
        }
    }

    /** Shows a whole program of the manual, which must neither fail nor draw a warning. */
    private static void open(String name, Path classes) throws Exception {
        List<Throwable> errors = new CopyOnWriteArrayList<>();
        FxToolkit.registerPrimaryStage();
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {classes.toUri().toURL()}, DocsTest.class.getClassLoader());
                Context context = Context.create();
                Disposable asDefault = context.makeDefault()) {
            context.setErrorHandler(errors::add);
            Application program =
                    FxToolkit.setupApplication(loader.loadClass(name).asSubclass(Application.class));
            ReatomExtension.settle();
            FxToolkit.cleanupApplication(program);
            FxToolkit.cleanupStages();
        }
        assertThat(errors).as(name).isEmpty();
    }

    private static void runTest(String name, Path classes) throws IOException, ClassNotFoundException {
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, DocsTest.class.getClassLoader())) {
            LauncherFactory.create()
                    .execute(
                            request()
                                    .selectors(selectClass(loader.loadClass(name)))
                                    .build(),
                            results);
        }
        for (TestExecutionSummary.Failure failure : results.getSummary().getFailures()) {
            throw new AssertionError(name + " fails", failure.getException());
        }
        assertThat(results.getSummary().getTestsSucceededCount()).as(name).isPositive();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void anchorsLeadToHeadings(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Matcher link = ANCHOR_LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!anchors(target).contains(link.group(2))) {
                broken.add(link.group(1) + "#" + link.group(2));
            }
        }
        assertThat(broken).as("broken links in %s", page.getFileName()).isEmpty();
    }

    /** Returns the anchors that GitHub gives to the headings of a page. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1))
                .filter(Objects::nonNull)
                .map(title -> title.strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
