package dev.tasklane.common.caller;

/** What a member may do in an organization. Each role includes those before it. */
public enum Role {
    VIEWER,
    MEMBER,
    ADMIN,
    OWNER;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the rule.
    public boolean includes(Role other) {
        return ordinal() >= other.ordinal();
    }
}
