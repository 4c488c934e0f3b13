package dev.tasklane.gateway.project;

import static dev.tasklane.gateway.graphql.Optionals.orNull;

import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import org.eclipse.microprofile.graphql.Name;

@DefaultNonNull
public record Project(
        String _id,
        String name,
        @Nullable String color,
        @Name("isArchived") boolean isArchived) {
    public static Project of(dev.tasklane.proto.Project project) {
        return new Project(
                project.getId(),
                project.getName(),
                orNull(project.hasColor(), project.getColor()),
                project.getIsArchived());
    }
}
