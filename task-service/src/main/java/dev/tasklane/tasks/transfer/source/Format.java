package dev.tasklane.tasks.transfer.source;

/** The kinds of file that can be imported. */
public enum Format {
    TRELLO,
    TODOIST,
    JIRA,
    ASANA,
    CLICKUP,
    LINEAR,
    TICKTICK,
    NOTION,
    KANBOARD,
    PLANNER,
    WEKAN,
    VIKUNJA,
    GITHUB,
    ICALENDAR,
    /** Any other table, also in a workbook. */
    CSV,
    /** Our own export, as JSON or CSV. Its tasks keep their ids. */
    TASKLANE
}
