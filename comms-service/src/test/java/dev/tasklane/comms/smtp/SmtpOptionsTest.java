package dev.tasklane.comms.smtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tasklane.comms.FixedSettings;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.StartTLSOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpOptionsTest {
    @Test
    void smtpsMeansTlsOnPort465AndEscapesAreDecoded() {
        assertThat(optionsFor("smtps://AKIA:a/b+c%2F@mail.example.com"))
                .extracting(
                        MailConfig::getHostname,
                        MailConfig::getPort,
                        MailConfig::isSsl,
                        MailConfig::getUsername,
                        MailConfig::getPassword)
                .containsExactly("mail.example.com", 465, true, "AKIA", "a/b+c/");
    }

    @Test
    void aPasswordCrossesANetworkOnlyAfterStartTls() {
        assertThat(optionsFor("smtp://ann:secret@mail.example.com:587").getStarttls())
                .isEqualTo(StartTLSOptions.REQUIRED);
        assertThat(optionsFor("smtp://ann:secret@127.0.0.1:2525").getStarttls()).isEqualTo(StartTLSOptions.OPTIONAL);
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
        assertThat(optionsFor(url).isTrustAll()).isEqualTo(isUnchecked);
    }

    @ParameterizedTest
    @CsvSource({
        "https://tasks.example.com, a@example.org, tasks.example.com",
        "http://localhost:8080, Tasks <a@example.org>, example.org",
        "http://192.0.2.1:8080, a@localhost, [192.0.2.1]",
        "http://localhost:8080, a@localhost, [127.0.0.1]"
    })
    void theGreetingNamesADomainOrAnAddressInBrackets(String url, String sender, String name) {
        assertThat(SmtpOptions.of("smtp://mail.example.com", FixedSettings.of(url, sender, ""))
                        .getOwnHostname())
                .isEqualTo(name);
    }

    @Test
    void aMalformedUrlIsNamedButNotRepeated() {
        assertThatThrownBy(() -> optionsFor("https://ann:secret@mail.example.com"))
                .hasMessageContaining("TASKLANE_SMTP_URL")
                .hasMessageNotContaining("secret");
    }

    private static MailConfig optionsFor(String url) {
        return SmtpOptions.of(url, FixedSettings.of("https://tasks.example.com", "tasks@example.com", url));
    }
}
