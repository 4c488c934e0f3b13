package dev.tasklane.auth.user;

import static dev.tasklane.common.error.ErrorCode.EMAIL_INVALID;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailTest {

    private final Samples samples = new Samples(3);

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "\" Ann@Example.COM \", ann@example.com",
                "o'neil+tasks@mail.example.com, o'neil+tasks@mail.example.com",
                "ann@Bücher.example, ann@xn--bcher-kva.example",
                "a@straße.example, a@xn--strae-oqa.example",
                "a@βόλος.example, a@xn--nxasmm1c.example",
                "a@ab--cd.example, a@ab--cd.example"
            })
    void anAddressHasOneSpelling(String typed, String stored) {
        assertThat(new Email(typed).address()).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ann",
                "@example.com",
                "ann@",
                "ann@example..com",
                "a nn@example.com",
                "ann@example.com,bob@example.com",
                "Ann <ann@example.com>",
                "ann@example.com\nBcc: bob@example.com",
                "\u212Aim@example.com"
            })
    void anythingButOnePlainAddressIsRefused(String typed) {
        assertRefused(EMAIL_INVALID, () -> new Email(typed));
    }

    @Test
    void anAddressThatOutgrowsTheLimitInAsciiIsRefused() {
        assertRefused(EMAIL_INVALID, () -> new Email("a".repeat(64) + "@" + "ü.".repeat(25) + "example"));
    }

    @Test
    void whateverIsAcceptedIsSafeInAHeaderAndIsAcceptedAgainUnchanged() {
        List<String> accepted = Stream.generate(() -> samples.damage("Ann.Lee+x@Mail.Example.com"))
                .limit(5_000)
                .flatMap(typed -> Email.normalize(typed).stream())
                .toList();

        assertThat(accepted).hasSizeGreaterThan(100).allSatisfy(address -> {
            assertThat(address).matches("[!-~&&[^A-Z@<>,;:()\"\\\\]]+@[a-z0-9.-]+");
            assertThat(Email.normalize(address)).contains(address);
        });
    }
}
