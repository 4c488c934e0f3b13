package dev.tasklane.common;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiteralSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"pa$$word", "pa$word", "${user.home}", "${missing:fallback}", "a\\$b", "$", "$$$", "end\\"})
    void aSettingIsReadAsItWasWrittenAlsoWhereQuarkusRefersToIt(String value) {
        Config config = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDiscoveredInterceptors()
                .withDefaultValue("user.home", "/home")
                .withDefaultValue("tasklane.mongo-url", value)
                .withDefaultValue("quarkus.mongodb.connection-string", "${tasklane.mongo-url}")
                .build();

        assertThat(config.getValue("tasklane.mongo-url", String.class)).isEqualTo(value);
        assertThat(config.getValue("quarkus.mongodb.connection-string", String.class))
                .isEqualTo(value);
    }
}
