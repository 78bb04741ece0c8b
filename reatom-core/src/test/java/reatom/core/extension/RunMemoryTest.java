package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.resultAction;
import static reatom.core.extension.Extensions.ifChanged;
import static reatom.core.extension.Extensions.memo;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.KitTestBase;
import reatom.core.NoWarnings;

class RunMemoryTest extends KitTestBase {
    final Atom<Integer> first = atom(1);
    final Atom<Integer> second = atom(1);

    @Test
    void ifChangedCallsBackUntrackedAtEachPlace() {
        Atom<Integer> untracked = atom(0);
        effect(() -> {
            second.get();
            ifChanged(first, (value, previous, isFirst) -> seen.add(previous + ">" + value + " " + isFirst));
            ifChanged(first, (value, previous, isFirst) -> seen.add(untracked.get()));
        });
        second.set(2);
        first.set(2);
        assertThat(seen).containsExactly("null>1 true", 0, "1>2 false", 0);
        assertThat(untracked.isConnected()).isFalse();
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void ifChangedForgetsWhatWasRolledBack() {
        computed(() -> {
                    ifChanged(first, (value, previous, isFirst) -> second.set(value * 10));
                    return first.get();
                })
                .subscribe(value -> {});
        Computed<Integer> host = computed(() -> {
            ifChanged(first, (value, previous, isFirst) -> seen.add(previous + ">" + value));
            return 0;
        });
        host.get();
        rolledBack(() -> {
            first.set(2);
            host.get();
        });
        first.set(2);
        host.get();
        assertThat(seen).containsExactly("null>1", "1>2", "1>2");
        assertThat(second.get()).isEqualTo(20);
    }

    @Test
    void aMemosHostRerunsOnlyForANewResult() {
        effect(() -> seen.add(memo("sign", () -> Integer.signum(first.get())) + " "
                + memo("near", () -> second.get(), (a, b) -> Math.abs(a - b) < 5)));
        first.set(2);
        second.set(3);
        first.set(-1);
        assertThat(seen).containsExactly("1 1", "-1 1");
    }

    @Test
    void aMemoLastsAcrossCallsOfAnAction() {
        Action<Integer, Integer> scale = resultAction(factor -> memo(factor, () -> {
            seen.add(factor);
            return factor * first.get();
        }));
        assertThat(List.of(scale.call(2), scale.call(3), scale.call(2))).containsExactly(2, 3, 2);
        assertThat(seen).containsExactly(2, 3);
    }

    @Test
    void bothNeedAHost() {
        assertThatThrownBy(() -> memo("key", () -> first.get())).isInstanceOf(IllegalStateException.class);
        Command misuse = action(() -> ifChanged(first, (value, previous, isFirst) -> {}), "misuse");
        assertThatThrownBy(misuse::run).hasMessageContaining("misuse is an action");
    }
}
