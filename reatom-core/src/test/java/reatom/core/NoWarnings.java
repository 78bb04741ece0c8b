package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;

/** Runs tests with the checks on, and fails one that draws a warning, unless it is tagged as making a mistake on purpose. */
public final class NoWarnings implements BeforeAllCallback, AfterEachCallback {
    public static final String ON_PURPOSE = "mistake";

    @Override
    public void beforeAll(ExtensionContext tests) {
        Checks.forget();
        AutoCloseable turnOff = Checks.turnOn()::run;
        tests.getStore(ExtensionContext.Namespace.create(tests.getUniqueId())).put(getClass(), turnOff);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        // These tests block a thread to fix the order of events, and make work fail to look at the error afterwards.
        var findings = Checks.findings().stream()
                .filter(finding -> finding.mistake() != Mistake.BLOCKING)
                .filter(finding -> finding.mistake() != Mistake.UNOBSERVED_FAILURE);
        Checks.forget();
        if (!test.getTags().contains(ON_PURPOSE)) {
            assertThat(findings).as("warnings of the checks").isEmpty();
        }
    }
}
