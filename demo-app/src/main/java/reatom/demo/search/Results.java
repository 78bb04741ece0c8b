package reatom.demo.search;

import java.util.List;

/** One page of issues, and how many there are on all pages. */
record Results(int totalCount, List<Issue> items) {
    static final int PAGE_SIZE = 30;

    /** GitHub serves only this many results of a search. */
    static final int REACHABLE = 1000;

    Results {
        items = List.copyOf(items).stream().distinct().toList();
    }

    int lastPage() {
        return Math.max(0, Math.min(totalCount, REACHABLE) - 1) / PAGE_SIZE + 1;
    }
}
