package reatom.javafx.view;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.peek;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.async.Resource;
import reatom.core.testing.VirtualClock;
import reatom.javafx.FxTestBase;

/** A resource whose worker takes a second of virtual time. It rests for the id 0. */
abstract class AsyncViewTestBase extends FxTestBase {
    final VirtualClock clock = virtualClock();
    final Atom<Integer> id = atom(1, "id");
    final Atom<Boolean> offline = atom(false, "offline");
    final AtomicInteger loads = new AtomicInteger();
    final Resource<Integer, String> user = resource(this::chosen, this::load, "user");

    private int chosen() {
        if (id.get() == 0) {
            throw new AbortException("user", "nobody is chosen");
        }
        return id.get();
    }

    String load(int wanted) throws IOException {
        int load = loads.incrementAndGet();
        sleep(Duration.ofSeconds(1));
        if (peek(offline)) {
            throw new IOException("offline");
        }
        return "user " + wanted + ", load " + load;
    }

    List<String> now(Node view) {
        settle();
        return texts(view);
    }

    List<String> aSecondLater(Node view) {
        clock.advance(Duration.ofSeconds(1));
        return now(view);
    }
}
