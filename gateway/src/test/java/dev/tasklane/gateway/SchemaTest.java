package dev.tasklane.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.gateway.graphql.EngineSetup;
import graphql.schema.GraphQLEnumValueDefinition;
import graphql.schema.GraphQLNamedSchemaElement;
import graphql.schema.GraphQLSchemaElement;
import graphql.schema.GraphQLTypeVisitorStub;
import graphql.schema.SchemaTraverser;
import graphql.schema.idl.SchemaPrinter;
import graphql.util.TraversalControl;
import graphql.util.TraverserContext;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    @Test
    void everyTypeFieldAndArgumentHasADescription() {
        List<GraphQLNamedSchemaElement> all = new ArrayList<>();
        new SchemaTraverser()
                .depthFirstFullSchema(
                        new GraphQLTypeVisitorStub() {
                            @Override
                            protected TraversalControl visitGraphQLType(
                                    GraphQLSchemaElement element, TraverserContext<GraphQLSchemaElement> context) {
                                if (element instanceof GraphQLNamedSchemaElement named
                                        && !(named instanceof GraphQLEnumValueDefinition)) {
                                    if (named.getName().startsWith("__")) {
                                        return TraversalControl.ABORT;
                                    }
                                    all.add(named);
                                }
                                return TraversalControl.CONTINUE;
                            }
                        },
                        setup.schema());

        assertThat(all).extracting(GraphQLNamedSchemaElement::getName).contains("Task", "dueDate", "sortBy");
        assertThat(all).filteredOn(element -> element.getDescription() == null).isEmpty();
    }
}
