package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.caller.Roles;
import dev.tasklane.proto.Member;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.people.OngoingAccess;
import dev.tasklane.tasks.project.Access;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.transfer.draft.Lines;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The user who imports, and the organization's members as they were when the upload began. */
public final class Importer {
    private static final Pattern AROUND_AN_ADDRESS = Pattern.compile("[\\s<>(),;]+");

    private static final String UNVERIFIED = " (imported)";

    private final Caller caller;
    private final ZonedDateTime now;
    private final Map<String, Member> membersByEmail;
    private final OngoingAccess access;

    public Importer(Caller caller, ZonedDateTime now, List<Member> members, OngoingAccess access) {
        this.access = access;
        this.caller = caller;
        this.now = now;
        this.membersByEmail = members.stream()
                .collect(Collectors.toMap(member -> member.getEmail().toLowerCase(Locale.ROOT), member -> member));
    }

    /** In the user's time zone. */
    public ZonedDateTime now() {
        return now;
    }

    long millis() {
        return now.toInstant().toEpochMilli();
    }

    Caller caller() {
        return caller;
    }

    String orgId() {
        return caller.orgId();
    }

    String userId() {
        return caller.userId();
    }

    /** Comes before each write. */
    void requireAccess() {
        access.require();
    }

    /** A name from a file that no admin vouches for must not pass for a teammate's own words. */
    String authorName(String written) {
        return caller.may(Role.ADMIN) || written.endsWith(UNVERIFIED)
                ? written
                : Lines.fit(written, Limits.MAX_NAME - UNVERIFIED.length()) + UNVERIFIED;
    }

    /** The member whose address this is, with or without a name beside it. */
    Optional<String> member(String person) {
        return find(person).map(Member::getId);
    }

    /** The same, if they can see the project, or without one the inbox. */
    Optional<String> assignee(String person, @Nullable StoredProject project) {
        return find(person)
                .filter(member -> {
                    Role role = Roles.of(member.getRole());
                    return (project == null ? Access.byRole(role) : project.accessOf(member.getId(), role))
                            != Access.NONE;
                })
                .map(Member::getId);
    }

    private Optional<Member> find(String person) {
        return person.length() > Limits.MAX_NAME
                ? Optional.empty()
                : AROUND_AN_ADDRESS
                        .splitAsStream(person.toLowerCase(Locale.ROOT))
                        .filter(word -> word.contains("@"))
                        .findFirst()
                        .map(membersByEmail::get);
    }

    /** Anyone can write a file, so only an admin's may put words in another member's mouth. */
    Optional<String> author(String email) {
        return member(email).filter(id -> id.equals(caller.userId()) || caller.may(Role.ADMIN));
    }
}
