package reatom.demo.search;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The part of a GitHub issue that the screen shows. A deleted account leaves no user. */
record Issue(
        int number,
        String title,
        String state,
        int comments,
        @Nullable User user) {
    Issue {
        requireNonNull(title, "title");
        requireNonNull(state, "state");
    }

    record User(String login) {}
}
