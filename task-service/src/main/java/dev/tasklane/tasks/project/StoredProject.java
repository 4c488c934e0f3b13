package dev.tasklane.tasks.project;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.proto.Project;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Fields;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

@MongoEntity(collection = "projects")
public record StoredProject(
        @BsonId String key,
        String orgId,
        String id,
        String name,
        @Nullable String color,
        boolean isArchived,
        long serial) {
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{3}|#\\p{XDigit}{6}|[a-z]{3,20}");

    public static StoredProject of(
            String orgId, String id, String name, @Nullable String color, boolean isArchived, long serial) {
        return new StoredProject(
                Keys.of(orgId, id),
                orgId,
                id,
                Fields.name(name),
                color == null ? null : checkedColor(color),
                isArchived,
                serial);
    }

    static String checkedColor(String color) {
        if (!COLOR.matcher(color).matches()) {
            throw invalidInput("color", "The color must be like #4f46e5, or a CSS name such as teal.");
        }
        return color;
    }

    public Project toProto() {
        Project.Builder project = Project.newBuilder().setId(id).setName(name).setIsArchived(isArchived);
        Optional.ofNullable(color).ifPresent(project::setColor);
        return project.build();
    }
}
