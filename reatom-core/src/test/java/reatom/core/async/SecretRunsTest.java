package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.resource;

import java.util.List;
import org.junit.jupiter.api.Test;
import reatom.core.Wiring;

class SecretRunsTest {
    @Test
    void theOutcomesOfASecretUnitAreSecret() {
        AsyncAction<String, String> logIn = asyncAction(password -> "token");
        Resource<String, String> token = resource(() -> "password", password -> "token");
        for (AsyncUnit<String, String> unit : List.of(logIn, token)) {
            assertThat(Wiring.isSecret(unit.data())).isFalse();
            Wiring.markSecret(unit);
            assertThat(List.of(unit.data(), unit.error(), unit.status())).allMatch(Wiring::isSecret);
        }
    }
}
