package reatom.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.withGuard;
import static reatom.core.primitive.Primitives.booleanAtom;
import static reatom.core.primitive.Primitives.enumAtom;
import static reatom.core.primitive.Primitives.numberAtom;
import static reatom.core.primitive.Primitives.stringAtom;

import java.util.List;
import org.junit.jupiter.api.Test;
import reatom.core.KitTestBase;

class ScalarAtomsTest extends KitTestBase {
    enum Size {
        SMALL,
        LARGE {}
    }

    @Test
    void aBooleanTogglesAndResets() {
        BooleanAtom open = booleanAtom(false);
        open.subscribe(seen::add);
        open.toggle();
        open.setTrue();
        open.setFalse();
        open.setTrue();
        open.reset();
        assertThat(seen).containsExactly(false, true, false, true, false);
    }

    @Test
    void numbersStepInTheirOwnType() {
        NumberAtom<Integer> count = numberAtom(1);
        NumberAtom<Long> bytes = numberAtom(1L);
        NumberAtom<Double> zoom = numberAtom(1.0);
        count.increment();
        count.decrement(5);
        bytes.increment(1L << 40);
        zoom.decrement();
        zoom.increment(0.25);
        assertThat(List.of(count.get(), bytes.get(), zoom.get())).isEqualTo(List.of(-3, (1L << 40) + 1, 0.25));
    }

    @Test
    void anOverflowNamesTheAtomAndChangesNothing() {
        NumberAtom<Integer> count = numberAtom(Integer.MAX_VALUE, "count");
        assertThatThrownBy(count::increment)
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("count");
        assertThat(count.get()).isEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void randomIncludesBothEnds() {
        NumberAtom<Long> big = numberAtom(0L, "big");
        for (int i = 0; i < 200; i++) {
            big.random(Long.MAX_VALUE - 1, Long.MAX_VALUE);
            seen.add(big.get());
            big.random(1L, 2L);
            seen.add(big.get());
        }
        assertThat(seen).containsOnly(1L, 2L, Long.MAX_VALUE - 1, Long.MAX_VALUE);
        NumberAtom<Double> exact = numberAtom(0.0);
        exact.random(0.5, 0.5);
        assertThat(exact.get()).isEqualTo(0.5);
        assertThatThrownBy(() -> big.random(2L, 1L)).hasMessageContaining("big");
    }

    @Test
    void aStringClearsAndResets() {
        StringAtom query = stringAtom("is:open").extend(withGuard(text -> text.length() < 9));
        query.subscribe(seen::add);
        query.set("far too long");
        query.clear();
        query.reset();
        assertThat(seen).containsExactly("is:open", "", "is:open");
    }

    @Test
    void anEnumListsAndCyclesItsVariants() {
        EnumAtom<Size> size = enumAtom(Size.LARGE);
        size.next();
        assertThat(size.get()).isEqualTo(Size.SMALL);
        assertThat(size.variants()).containsExactly(Size.SMALL, Size.LARGE);
    }

    @Test
    void nullIsRefusedByName() {
        EnumAtom<Size> size = enumAtom(Size.SMALL, "size");
        assertThatThrownBy(() -> size.set(null)).hasMessage("size cannot hold null");
        assertThat(size.get()).isEqualTo(Size.SMALL);
    }

    @Test
    void numbersAndEnumsReset() {
        NumberAtom<Integer> count = numberAtom(3);
        EnumAtom<Size> size = enumAtom(Size.LARGE);
        count.increment();
        size.next();
        count.reset();
        size.reset();
        assertThat(count.get()).isEqualTo(3);
        assertThat(size.get()).isEqualTo(Size.LARGE);
    }
}
