package dev.tasklane.auth.credential;

import static dev.tasklane.common.error.ErrorCode.PASSWORD_TOO_WEAK;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordPolicyTest {

    private final PasswordPolicy policy;

    PasswordPolicyTest() throws IOException {
        policy = new PasswordPolicy();
    }

    @Test
    void aPasswordHas8To128Characters() {
        assertRefused(PASSWORD_TOO_WEAK, () -> policy.accept("😀".repeat(7)));
        assertThat(policy.accept("😀".repeat(8)).text()).isEqualTo("😀".repeat(8));
        assertThat(policy.accept("😀".repeat(128)).text()).isEqualTo("😀".repeat(128));
        assertRefused(PASSWORD_TOO_WEAK, () -> policy.accept("😀".repeat(129)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"password", "Password1", "12345678", "qwertyuiop", "iloveyou", "ｐａｓｓｗｏｒｄ"})
    void aCommonPasswordIsRefused(String typed) {
        assertRefused(PASSWORD_TOO_WEAK, () -> policy.accept(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tasklane", "Tasklane2027!", "1task-lane"})
    void theProductsNameIsRefused(String typed) {
        assertRefused(PASSWORD_TOO_WEAK, () -> policy.accept(typed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"onlylowercaseletters", "804719356248", "  with spaces  ", "пароль из слов", "今天天气真的很好"})
    void noKindOfCharacterIsRequiredOrForbidden(String typed) {
        assertThat(policy.accept(typed).text()).isEqualTo(typed);
    }
}
