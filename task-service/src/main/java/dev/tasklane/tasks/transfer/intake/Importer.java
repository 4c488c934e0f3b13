package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Member;
import dev.tasklane.tasks.people.OngoingAccess;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.transfer.draft.Lines;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The user who imports, and the organization's members as they were when the upload began. */
public final class Importer {
    private static final Pattern AROUND_AN_ADDRESS = Pattern.compile("[\\s<>(),;]+");

    private static final String UNVERIFIED = " (imported)";

    private final Caller caller;
    private final ZonedDateTime now;
    private final Map<String, String> idsByEmail;
    private final OngoingAccess access;

    public Importer(Caller caller, ZonedDateTime now, List<Member> members, OngoingAccess access) {
        this.access = access;
        this.caller = caller;
        this.now = now;
        this.idsByEmail = members.stream()
                .collect(Collectors.toMap(member -> member.getEmail().toLowerCase(Locale.ROOT), Member::getId));
    }

    /** In the user's time zone. */
    public ZonedDateTime now() {
        return now;
    }

    long millis() {
        return now.toInstant().toEpochMilli();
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
                : Lines.fit(written, Fields.MAX_NAME - UNVERIFIED.length()) + UNVERIFIED;
    }

    /** The member whose address this is, with or without a name beside it. */
    Optional<String> member(String person) {
        return person.length() > Fields.MAX_NAME
                ? Optional.empty()
                : AROUND_AN_ADDRESS
                        .splitAsStream(person.toLowerCase(Locale.ROOT))
                        .filter(word -> word.contains("@"))
                        .findFirst()
                        .map(idsByEmail::get);
    }

    /** Anyone can write a file, so only an admin's may put words in another member's mouth. */
    Optional<String> author(String email) {
        return member(email).filter(id -> id.equals(caller.userId()) || caller.may(Role.ADMIN));
    }
}
