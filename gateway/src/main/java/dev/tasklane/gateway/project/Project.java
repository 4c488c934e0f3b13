package dev.tasklane.gateway.project;

import static dev.tasklane.gateway.graphql.Optionals.orNull;

import dev.tasklane.proto.MaybeProject;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;

@DefaultNonNull
@Description("A group of tasks, with a board.")
public record Project(
        @Description("Unique within the organization.") String _id,
        @Description("The project's name.") String name,

        @Description("Such as #4f46e5, or a CSS name.") @Nullable
        String color,

        @Description("Whether it is put away. Its tasks then send no reminders.") @Name("isArchived")
        boolean isArchived,

        @Description("Counts the changes. Keep the copy with the higher one.")
        long version,

        @Description("Whether only its members see it.") @Name("isPrivate")
        boolean isPrivate,

        @Description("Those who were added. An open project is also seen by everyone but guests.")
        List<@NonNull ProjectMember> members,

        @Description("What the caller may do here.") ProjectAccess access,

        @Description("When the project went to the trash, if it is there.") @Nullable
        Long deletedAt,

        @Description("Its board, from left to right.") List<@NonNull Column> columns) {

    @Description("A column of a board. Its cards have its status.")
    @DefaultNonNull
    public record Column(
            @Description("Unique in its project. The standard columns are todo, in_progress, review and done.")
            String _id,

            @Description(
                    "None for a standard column that was never renamed: the app shows its status in the user's language.")
            @Nullable
            String name,

            @Description("The status of its cards.") TaskStatus status,

            @Description("The app warns when the column holds more cards. Nothing is refused.") @Nullable
            Integer wipLimit) {}

    @DefaultNonNull
    @Description("Someone who was added to a project.")
    public record ProjectMember(
            @Description("The `_id` of a `Member`.") String userId,

            @Description("What they were given. A viewer only reads, whatever this says.")
            ProjectAccess access) {}

    static @Nullable Project ofMaybe(MaybeProject maybe) {
        return orNull(maybe.hasProject(), of(maybe.getProject()));
    }

    public static Project of(dev.tasklane.proto.Project project) {
        return new Project(
                project.getId(),
                project.getName(),
                orNull(project.hasColor(), project.getColor()),
                project.getIsArchived(),
                project.getVersion(),
                project.getIsPrivate(),
                project.getMembersList().stream()
                        .map(member -> new ProjectMember(member.getUserId(), ProjectAccess.of(member.getAccess())))
                        .toList(),
                ProjectAccess.of(project.getAccess()),
                orNull(project.hasDeletedAt(), project.getDeletedAt()),
                project.getColumnsList().stream()
                        .map(column -> new Column(
                                column.getId(),
                                orNull(column.hasName(), column.getName()),
                                TaskStatus.of(column.getStatus()),
                                orNull(column.hasWipLimit(), column.getWipLimit())))
                        .toList());
    }
}
