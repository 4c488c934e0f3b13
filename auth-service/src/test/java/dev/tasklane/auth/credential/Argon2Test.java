package dev.tasklane.auth.credential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class Argon2Test {

    private final Argon2 argon2 = new Argon2();
    private final Password password = new Password("plum orchard at dusk");

    @Test
    void aHashTakes19MebibytesAndTwoPassesAndSoDoesTheDecoyForUnknownAddresses() {
        String hash = argon2.hash(password, new byte[16]);

        assertThat(List.of(hash, argon2.decoy()))
                .allMatch(stored -> stored.matches("\\$argon2id\\$v=19\\$m=19456,t=2,p=1\\$.{22}\\$.{43}"));
        assertThat(argon2.matches(password, hash)).isTrue();
        assertThat(argon2.matches(password, argon2.decoy())).isFalse();
    }

    @Test
    void aHashOfAnEarlierCostStillMatches() {
        assertThat(argon2.matches(password, new CheapArgon2().hash(password, new byte[16])))
                .isTrue();
    }
}
