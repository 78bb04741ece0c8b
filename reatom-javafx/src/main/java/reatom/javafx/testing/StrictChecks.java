package reatom.javafx.testing;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Makes a test fail where {@link ReatomExtension} would only print a warning: for a finding of the checks, and for an async
 * failure that nothing has looked at by the end of the test.
 *
 * <pre>{@code
 * @StrictChecks
 * class InvoicesTest { ... }
 * }</pre>
 *
 * <p>Put it on a test method, or on a class to cover its subclasses and nested classes too. It registers the extension as
 * well. At its end a strict test waits up to two seconds for work that is still running, so that a failure is not missed.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(ReatomExtension.class)
public @interface StrictChecks {}
