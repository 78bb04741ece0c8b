package reatom.demo.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** The embedded server's issues: generated, and the same on every start. */
final class SampleIssues {
    private static final List<String> SUBJECTS = List.of(
            "Table",
            "Tree view",
            "Dialog",
            "Date picker",
            "Chart",
            "Menu bar",
            "Text field",
            "Tooltip",
            "Settings pane",
            "Drag & drop",
            "C++ bridge",
            "Router");
    private static final List<String> FAULTS = List.of(
            "leaks memory",
            "flickers",
            "loses focus",
            "freezes",
            "crashes",
            "shows stale data",
            "ignores the keyboard",
            "is slow",
            "renders twice",
            "forgets its state");
    private static final List<String> OCCASIONS = List.of(
            "after a resize",
            "in the dark theme",
            "on Linux",
            "on macOS",
            "on Windows",
            "in the São Paulo time zone",
            "in a naïve benchmark",
            "after undo",
            "on a second screen",
            "while offline");
    private static final List<Issue> ALL = generate();

    private SampleIssues() {}

    /** Returns the issues whose title holds each word of {@code query}, newest first. */
    static List<Issue> matching(String query) {
        String[] words = query.toLowerCase(Locale.ROOT).split("\\s+", -1);
        return ALL.stream()
                .filter(issue -> Stream.of(words).allMatch(issue.title().toLowerCase(Locale.ROOT)::contains))
                .toList();
    }

    private static List<Issue> generate() {
        List<String> titles = new ArrayList<>();
        for (String subject : SUBJECTS) {
            for (String fault : FAULTS) {
                OCCASIONS.forEach(occasion -> titles.add(subject + " " + fault + " " + occasion));
            }
        }
        Random random = new Random(1);
        Collections.shuffle(titles, random);
        List<Issue> issues = new ArrayList<>();
        for (String title : titles) {
            String state = random.nextInt(3) == 0 ? "closed" : "open";
            Issue.User user = new Issue.User("user" + random.nextInt(1, 100));
            issues.add(new Issue(titles.size() - issues.size(), title, state, random.nextInt(12), user));
        }
        return List.copyOf(issues);
    }
}
