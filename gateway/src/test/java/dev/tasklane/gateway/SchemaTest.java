package dev.tasklane.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.gateway.graphql.EngineSetup;
import graphql.schema.idl.SchemaPrinter;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(GatewayDeployment.class)
class SchemaTest {
    @Inject
    EngineSetup setup;

    @Test
    void theCommittedSchemaIsTheOneThatIsServed() throws IOException {
        String served = new SchemaPrinter(SchemaPrinter.Options.defaultOptions().includeDirectiveDefinitions(false))
                .print(setup.schema());
        Files.writeString(Path.of("target/schema.graphql"), served);

        assertThat(Path.of("schema.graphql"))
                .as("If the change is meant, copy gateway/target/schema.graphql over it")
                .hasContent(served);
    }
}
