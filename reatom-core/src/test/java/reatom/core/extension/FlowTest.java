package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.extension.Extensions.fromPublisher;
import static reatom.core.extension.Extensions.takeWhen;
import static reatom.core.extension.Extensions.toPublisher;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.KitTestBase;

@Timeout(30)
class FlowTest extends KitTestBase implements Flow.Subscriber<Integer> {
    final Atom<Integer> count = atom(0, "count");
    Flow.Subscription subscription;

    @Test
    void withoutDemandTheLatestValueWins() {
        toPublisher(count).subscribe(this);
        subscription.request(2);
        IntStream.rangeClosed(1, 5).forEach(count::set);
        subscription.request(Long.MAX_VALUE);
        subscription.request(Long.MAX_VALUE);
        count.set(6);
        assertThat(seen).containsExactly(0, 1, 5, 6);
    }

    @Test
    void cancellingDisconnects() {
        toPublisher(count).subscribe(this);
        subscription.cancel();
        subscription.request(1);
        assertThat(count.isConnected()).isFalse();
        assertThat(seen).isEmpty();
    }

    @Test
    void aBadRequestANullAndAnErrorEachEndTheStream() {
        toPublisher(count).subscribe(this);
        subscription.request(0);
        toPublisher(count.map(n -> 1 / n)).subscribe(this);
        toPublisher(count).subscribe(this);
        count.set(null);
        assertThat(seen)
                .containsExactly(IllegalArgumentException.class, ArithmeticException.class, NullPointerException.class);
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void closingTheContextCompletesTheStream() {
        Context other = Context.create();
        Flow.Publisher<Integer> publisher = other.call(() -> toPublisher(count));
        publisher.subscribe(this);
        other.close();
        subscription.request(1);
        publisher.subscribe(this);
        assertThat(seen).containsExactly("complete", "complete");
    }

    @Test
    void anAtomFollowsAPublisherOnlyWhileConnected() {
        Computed<Integer> latest = fromPublisher(toPublisher(count), -1);
        assertThat(latest.get()).isEqualTo(-1);
        Disposable following = latest.subscribe(seen::add);
        count.set(1);
        following.dispose();
        count.set(2);
        assertThat(count.isConnected()).isFalse();
        assertThat(seen).containsExactly(-1, 0, 1);
    }

    @Test
    void aFailureIsThrownUntilTheNextConnection() {
        Computed<Integer> latest = fromPublisher(toPublisher(count.map(n -> 6 / (1 - n))), -1);
        Disposable following = latest.subscribe(seen::add);
        count.set(1);
        assertThat(reportedError()).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(latest::get).isInstanceOf(ArithmeticException.class);
        following.dispose();
        count.set(3);
        latest.subscribe(seen::add);
        assertThat(seen).containsExactly(-1, 6, 6, -3);
    }

    @Test
    void itemsArriveFromOtherThreads() {
        try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>()) {
            CompletableFuture<Integer> last = takeWhen(fromPublisher(publisher, 0), n -> n == 1000);
            IntStream.rangeClosed(1, 1000).forEach(publisher::submit);
            assertThat(last.join()).isEqualTo(1000);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription offered) {
        subscription = offered;
    }

    @Override
    public void onNext(Integer item) {
        seen.add(item);
    }

    @Override
    public void onError(Throwable error) {
        seen.add(error.getClass());
    }

    @Override
    public void onComplete() {
        seen.add("complete");
    }

    @Test
    void aNullSignalIsThrownBackAtThePublisherAndChangesNothing() {
        List<Flow.Subscriber<? super Integer>> subscribers = new ArrayList<>();
        Flow.Publisher<Integer> publisher = subscribers::add;
        Computed<Integer> latest = fromPublisher(publisher, 7);
        latest.subscribe(seen::add);
        Flow.Subscriber<? super Integer> subscriber = subscribers.get(0);
        assertThatThrownBy(() -> subscriber.onSubscribe(null)).hasMessageContaining("null subscription");
        assertThatThrownBy(() -> subscriber.onNext(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> subscriber.onError(null)).isInstanceOf(NullPointerException.class);
        assertThat(seen).containsExactly(7);
    }
}
