/**
 * Helpers for tests of a model: virtual time, waiting for async work, mocks and recorders. They need neither JUnit nor
 * JavaFX. Start at {@link reatom.core.testing.Testing}.
 *
 * <pre>{@code
 * try (Context context = Context.create(); Disposable asDefault = context.makeDefault()) {
 *     Resource<String, List<Customer>> customers = resource(search, store::findCustomers);
 *     Recorder<List<Customer>> found = recordValues(customers.data());
 *
 *     Testing.settle();                                // waits for the worker
 *     assertEquals(List.of(customer), found.last());
 * }
 * }</pre>
 *
 * <p>With JUnit, {@code ReatomExtension} in {@code reatom.javafx.testing} makes the context for you.
 */
@NullMarked
package reatom.core.testing;

import org.jspecify.annotations.NullMarked;
