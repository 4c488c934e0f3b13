package dev.tasklane.gateway.project;

import org.eclipse.microprofile.graphql.Description;

@Description("What someone may do in a project.")
public enum ProjectAccess {
    read,
    edit;

    public dev.tasklane.proto.ProjectAccess toProto() {
        return this == edit
                ? dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT
                : dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
    }

    static ProjectAccess of(dev.tasklane.proto.ProjectAccess access) {
        return access == edit.toProto() ? edit : read;
    }
}
