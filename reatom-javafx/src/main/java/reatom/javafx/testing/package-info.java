/**
 * Support for JUnit and TestFX tests. Start at {@link reatom.javafx.testing.ReatomExtension}, which gives each test
 * fresh state, and explains a test that fails. {@link reatom.javafx.testing.StrictChecks} also makes the warnings of
 * the development checks fail a test.
 *
 * <pre>{@code
 * @ExtendWith(ReatomExtension.class)
 * class CountTest {
 *     static final Atom<Integer> count = atom(0);
 *
 *     @Test
 *     void startsAtZeroWhateverOtherTestsWrote() {
 *         assertEquals(0, count.get());
 *     }
 * }
 * }</pre>
 */
@NullMarked
package reatom.javafx.testing;

import org.jspecify.annotations.NullMarked;
