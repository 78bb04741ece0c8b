package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Wiring.inheritSecrecy;
import static reatom.core.Wiring.isSecret;
import static reatom.core.Wiring.markSecret;

import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;

class SecretsTest extends EngineTestBase {
    private final Atom<String> password = atom("");
    private final Atom<String> copy = atom("");
    private final Atom<String> summary = atom("");

    @Test
    void aMarkReachesHeirsMadeBeforeAndAfterIt() {
        inheritSecrecy(copy, password);
        inheritSecrecy(password, copy);
        assertThat(isSecret(copy)).isFalse();
        markSecret(new AtomView<String>(password) {});
        inheritSecrecy(summary, copy);
        assertThat(List.of(password, copy, summary)).allMatch(Wiring::isSecret);
    }

    @Test
    void aSourceDoesNotInheritFromItsHeir() {
        inheritSecrecy(summary, password);
        markSecret(summary);
        assertThat(isSecret(password)).isFalse();
    }

    @Test
    void aSourceKeepsNoHeirAlive() {
        assertCollected(heirOfPassword());
    }

    private WeakReference<Unit> heirOfPassword() {
        Atom<String> heir = atom("");
        inheritSecrecy(heir, password);
        return new WeakReference<>(heir);
    }

    @Test
    void aToolFindsUnnamedSecretsAndLearnsOfNewOnes() {
        Atom<String> token = Reatom.atom("");
        int before = Wiring.secrecyVersion();
        Wiring.markSecret(token);
        assertThat(Wiring.secrecyVersion()).isNotEqualTo(before);
        assertThat(Wiring.secretUnits()).contains(token);
    }
}
