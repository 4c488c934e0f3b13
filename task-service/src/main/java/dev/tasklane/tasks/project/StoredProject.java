package dev.tasklane.tasks.project;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Project;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * A project as it is stored.
 *
 * @param members those who were added. For anyone but a guest they count only while the project is private.
 * @param deletedAt when it went to the trash. Its tasks are not marked: they are hidden for as long as it is there.
 * @param seen the latest mutation ids, by which a repeat is known
 */
@MongoEntity(collection = "projects")
public record StoredProject(
        @BsonId String key,
        String orgId,
        String id,
        String name,
        @Nullable String color,
        boolean isArchived,
        long serial,
        Long version,
        Boolean isPrivate,
        List<Member> members,
        @Nullable Long deletedAt,
        List<String> seen,
        Board board) {
    public static final int MAX_MEMBERS = 1_000;
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{3}|#\\p{XDigit}{6}|[a-z]{3,20}");

    @RegisterForReflection
    public record Member(String userId, boolean mayEdit) {
        public Access access() {
            return mayEdit ? Access.EDIT : Access.READ;
        }
    }

    public StoredProject {
        // Format 1 stored none of these.
        version = Objects.requireNonNullElse(version, 1L);
        isPrivate = Objects.requireNonNullElse(isPrivate, false);
        members = Objects.requireNonNullElse(members, List.of());
        seen = Objects.requireNonNullElse(seen, List.of());
        board = Objects.requireNonNullElse(board, Board.STANDARD);
    }

    /** A new project. */
    public static StoredProject of(
            String orgId,
            String id,
            String name,
            @Nullable String color,
            boolean isArchived,
            long serial,
            boolean isPrivate,
            List<Member> members,
            Board board) {
        return new StoredProject(
                Keys.of(orgId, id),
                orgId,
                id,
                Limits.name(name),
                color == null ? null : checkedColor(color),
                isArchived,
                serial,
                1L,
                isPrivate,
                members,
                null,
                List.of(),
                board);
    }

    public static String checkedColor(String color) {
        if (!COLOR.matcher(color).matches()) {
            throw invalidInput("color", "The color must be like #4f46e5, or a CSS name such as teal.");
        }
        return color;
    }

    /** The rule of who sees what. It leaves aside whether the project is in the trash. */
    public Access accessOf(String userId, Role role) {
        if (!isPrivate && role != Role.GUEST) {
            return Access.byRole(role);
        }
        for (Member member : members) {
            if (member.userId().equals(userId)) {
                return role == Role.VIEWER ? Access.READ : member.access();
            }
        }
        return Access.NONE;
    }

    public boolean isInTrash() {
        return deletedAt != null;
    }

    Project toProto(Access callersAccess) {
        Project.Builder project = Project.newBuilder()
                .setId(id)
                .setName(name)
                .setIsArchived(isArchived)
                .setVersion(version)
                .setIsPrivate(isPrivate)
                .setAccess(callersAccess.toProto());
        members.forEach(member -> project.addMembersBuilder()
                .setUserId(member.userId())
                .setAccess(member.access().toProto()));
        board.columns().forEach(column -> project.addColumns(column.toProto()));
        Optional.ofNullable(color).ifPresent(project::setColor);
        Optional.ofNullable(deletedAt).ifPresent(project::setDeletedAt);
        return project.build();
    }
}
