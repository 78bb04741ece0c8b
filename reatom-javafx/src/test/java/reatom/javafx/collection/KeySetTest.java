package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeySetTest {
    @Test
    void itAgreesWithAHashSet() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            KeySet keys = new KeySet();
            Set<Object> expected = new HashSet<>();
            for (int step = 0; step < 3000; step++) {
                int number = random.nextInt(-3, 1 + seed * seed);
                Object key = Arrays.<Object>asList(number, (long) number, (long) number << 32, "" + number, null)
                        .get(random.nextInt(5));
                if (random.nextInt(3) == 0) {
                    keys.remove(key);
                    expected.remove(key);
                } else {
                    assertThat(keys.add(key)).isEqualTo(expected.add(key));
                }
            }
        }
    }
}
