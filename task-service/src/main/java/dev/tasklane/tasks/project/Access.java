package dev.tasklane.tasks.project;

import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.ProjectAccess;

/** What someone may do in a project or in the inbox. */
public enum Access {
    NONE,
    READ,
    EDIT;

    public static Access of(ProjectAccess access) {
        return switch (access) {
            case PROJECT_ACCESS_EDIT -> EDIT;
            case PROJECT_ACCESS_READ -> READ;
            case PROJECT_ACCESS_UNSPECIFIED, UNRECOGNIZED -> NONE;
        };
    }

    /** In the inbox and in open projects. */
    public static Access byRole(Role role) {
        return role == Role.GUEST ? NONE : role == Role.VIEWER ? READ : EDIT;
    }

    Access atMostRead() {
        return this == EDIT ? READ : this;
    }

    ProjectAccess toProto() {
        return switch (this) {
            case EDIT -> ProjectAccess.PROJECT_ACCESS_EDIT;
            case READ -> ProjectAccess.PROJECT_ACCESS_READ;
            case NONE -> ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
        };
    }
}
