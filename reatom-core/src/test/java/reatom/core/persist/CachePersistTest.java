package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.*;
import static reatom.core.persist.DataType.cacheOf;
import static reatom.core.persist.DataType.listOf;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import reatom.core.async.AsyncAction;
import reatom.core.async.CacheEntry;
import reatom.core.async.Resource;
import reatom.core.testing.VirtualClock;

class CachePersistTest extends PersistTestBase {
    record Issue(String title) {}

    final List<String> fetched = new CopyOnWriteArrayList<>();

    List<Issue> fetch(String query) {
        fetched.add(query);
        if (query.equals("slow")) {
            sleep(Duration.ofSeconds(1));
        }
        return List.of(new Issue(query));
    }

    AsyncAction<String, List<Issue>> search(Storage storage) {
        AsyncAction<String, List<Issue>> search = asyncAction(this::fetch, "search");
        search.extend(withCache());
        search.cache().entries().extend(withPersist(storage, "search", cacheOf(String.class, listOf(Issue.class))));
        return search;
    }

    @Test
    void aRestoredResultReachesTheCallerWithNoFetchAndNoAbort() {
        JsonFileStorage storage = open();
        search(storage).call("a").join();
        settle();
        storage.flush();
        assertThat(storage.read("search").orElseThrow().toJson())
                .containsPattern(
                        "\"data\":\\[\\{\"argument\":\"a\",\"value\":\\[\\{\"title\":\"a\"}],\"startedAt\":\\d+}]");
        fetched.clear();

        assertThat(afterRestart(() -> search(storage).call("a"))).isCompletedWithValue(List.of(new Issue("a")));
        Resource<String, List<Issue>> issues =
                resource(() -> "a", this::fetch, "issues").extend(withCache());
        issues.cache().entries().extend(withPersist(storage, "search", cacheOf(String.class, listOf(Issue.class))));
        assertThat(issues.get().join()).containsExactly(new Issue("a"));
        settle();
        assertThat(issues.data().get()).containsExactly(new Issue("a"));
        assertThat(fetched).isEmpty();
    }

    @Test
    void restoringDropsExpiredEntriesAndKeepsWhatIsLeftOfTheOthersLives() {
        VirtualClock clock = virtualClock();
        MemoryStorage first = new MemoryStorage();
        AsyncAction<String, List<Issue>> before = search(first);
        before.call("old").join();
        clock.advance(Duration.ofMinutes(3));
        before.call("new").join();
        settle();
        MemoryStorage saved = new MemoryStorage(first.snapshot());

        clock.advance(Duration.ofMinutes(3));
        AsyncAction<String, List<Issue>> after = search(saved);
        assertThat(after.cache().entries().get())
                .extracting(CacheEntry::argument)
                .containsExactly("new");
        clock.advance(Duration.ofMinutes(2).minusMillis(1));
        assertThat(after.cache().entries().get()).hasSize(1);
        clock.advance(Duration.ofMillis(1));
        assertThat(after.cache().entries().get()).isEmpty();
    }

    @Test
    void aRunInFlightIsNotSavedAndOutlivesARestore() {
        VirtualClock clock = virtualClock();
        MemoryStorage shared = new MemoryStorage();
        AsyncAction<String, List<Issue>> here = search(shared);
        here.cache().entries().subscribe(entries -> {});
        CompletableFuture<List<Issue>> slow = here.call("slow");
        settle();
        assertThat(shared.snapshot()).isEmpty();

        search(shared).cache().put("outside", List.of());
        clock.advance(Duration.ofSeconds(1));
        assertThat(slow).isCompletedWithValue(List.of(new Issue("slow")));
        assertThat(search(shared).cache().entries().get())
                .extracting(CacheEntry::argument)
                .containsExactlyInAnyOrder("outside", "slow");
    }
}
