package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Header;

/** The kinds of file that can be imported. */
public enum Format {
    TRELLO,
    TODOIST,
    JIRA,
    ASANA,
    CSV,
    /** Our own export, as JSON or CSV. Its tasks keep their ids. */
    TASKLANE;

    static Format of(Header header) {
        if (header.has(Column.OWN_ID)) {
            return TASKLANE;
        }
        if (header.has("type") && header.has("content")) {
            return TODOIST;
        }
        if (header.has(Column.ISSUE_KEY) || header.has("issue id") || header.has("issue type")) {
            return JIRA;
        }
        boolean isAsana = header.has("section/column")
                || (header.has("task id") && (header.has("parent task") || header.has("completed at")));
        return isAsana ? ASANA : CSV;
    }
}
