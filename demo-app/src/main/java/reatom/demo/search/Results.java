package reatom.demo.search;

import java.util.List;

/** One page of issues, and how many there are on all pages. They are incomplete if the server ran out of time. */
record Results(int totalCount, boolean incompleteResults, List<Issue> items) {
    static final int PAGE_SIZE = 30;

    /** GitHub serves only this many results of a search. */
    static final int REACHABLE = 1000;

    static final int MOST_PAGES = (REACHABLE - 1) / PAGE_SIZE + 1;

    Results {
        items = List.copyOf(items).stream().distinct().toList();
    }

    Results withoutItems() {
        return new Results(totalCount, incompleteResults, List.of());
    }

    int lastPage() {
        return Math.max(0, Math.min(totalCount, REACHABLE) - 1) / PAGE_SIZE + 1;
    }
}
