package dev.tasklane.launcher.up;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCheckTest {
    @ParameterizedTest
    @CsvSource({
        "TASKLANE_URL, tasks.example.com",
        "TASKLANE_URL, https://example.com/tasks",
        "TASKLANE_SMTP_URL, user:hunter2@mail.example.com",
        "TASKLANE_SIGNUP, closed",
        "TASKLANE_ACCESS_TOKEN_TTL, 0s",
        "TASKLANE_ACCESS_TOKEN_TTL, 15 minutes",
        "TASKLANE_CORS_ORIGINS, *",
        "TASKLANE_RATE_LIMITS, maybe"
    })
    void aMistypedSettingIsNamedAndItsValueIsNot(String setting, String value) {
        assertThatThrownBy(() -> SettingsCheck.check(Map.of(setting, value)))
                .hasMessageStartingWith(setting + " must be ")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void goodAndEmptySettingsPass() {
        assertThatNoException()
                .isThrownBy(() -> SettingsCheck.check(Map.of(
                        "TASKLANE_URL",
                        "https://tasks.example.com/",
                        "TASKLANE_CORS_ORIGINS",
                        "http://localhost:5173, https://a.example.com",
                        "TASKLANE_TRUSTED_PROXIES",
                        "192.0.2.0/24,::1",
                        "TASKLANE_REFRESH_GRACE",
                        "0s",
                        "TASKLANE_MAIL_FROM",
                        "Our tasks <tasks@example.com>",
                        "TASKLANE_SMTP_URL",
                        "")));
    }
}
