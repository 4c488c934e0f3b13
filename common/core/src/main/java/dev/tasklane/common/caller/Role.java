package dev.tasklane.common.caller;

/** What a member may do in an organization. Each role includes those before it. */
public enum Role {
    /** Sees only the projects that they were added to, and edits where they were given that right. */
    GUEST,
    VIEWER,
    MEMBER,
    ADMIN,
    OWNER;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the rule.
    public boolean includes(Role other) {
        return ordinal() >= other.ordinal();
    }
}
