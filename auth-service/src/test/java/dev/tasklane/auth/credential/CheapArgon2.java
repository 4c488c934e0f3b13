package dev.tasklane.auth.credential;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;

/** The same algorithm over less memory, since the tests hash some thousand passwords. {@link Argon2Test} pins the real cost. */
@Mock
@Singleton
class CheapArgon2 extends Argon2 {

    @Override
    int memoryKib() {
        return 64;
    }
}
