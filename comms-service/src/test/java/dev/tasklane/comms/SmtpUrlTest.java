package dev.tasklane.comms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpUrlTest {

    @Test
    void smtpsMeansTlsOnPort465AndEscapesAreDecoded() {
        assertThat(SmtpUrl.toMailerSettings("smtps://AKIA:a/b+c%2F@mail.example.com"))
                .isEqualTo(Map.of(
                        "quarkus.mailer.host",
                        "mail.example.com",
                        "quarkus.mailer.port",
                        "465",
                        "quarkus.mailer.tls",
                        "true",
                        "quarkus.mailer.username",
                        "AKIA",
                        "quarkus.mailer.password",
                        "a/b+c/"));
    }

    @Test
    void aPasswordCrossesANetworkOnlyAfterStartTls() {
        assertThat(SmtpUrl.toMailerSettings("smtp://ann:secret@mail.example.com:587"))
                .containsEntry("quarkus.mailer.start-tls", "REQUIRED");
        assertThat(SmtpUrl.toMailerSettings("smtp://ann:secret@127.0.0.1:2525"))
                .doesNotContainKey("quarkus.mailer.start-tls");
    }

    @ParameterizedTest
    @CsvSource({
        "smtp://localhost:25, true",
        "smtp://[::1]:25, true",
        "smtps://localhost, false",
        "smtp://mail.example.com, false",
        "smtp://127.0.0.1.example.com, false"
    })
    void aCertificateGoesUncheckedOnlyWherePlainTextWouldNotLeaveTheMachine(String url, boolean isUnchecked) {
        assertThat(SmtpUrl.toMailerSettings(url).containsKey("quarkus.tls.loopback.trust-all"))
                .isEqualTo(isUnchecked);
    }

    @Test
    void aMalformedUrlIsNamedButNotRepeated() {
        assertThatThrownBy(() -> SmtpUrl.toMailerSettings("https://ann:secret@mail.example.com"))
                .hasMessageContaining("TASKLANE_SMTP_URL")
                .hasMessageNotContaining("secret");
    }
}
