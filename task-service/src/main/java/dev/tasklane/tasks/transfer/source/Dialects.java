package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.transfer.table.Column.ARCHIVED;
import static dev.tasklane.tasks.transfer.table.Column.ASSIGNEE;
import static dev.tasklane.tasks.transfer.table.Column.CHECKLIST;
import static dev.tasklane.tasks.transfer.table.Column.COMMENT;
import static dev.tasklane.tasks.transfer.table.Column.COMPLETED;
import static dev.tasklane.tasks.transfer.table.Column.CREATED;
import static dev.tasklane.tasks.transfer.table.Column.DESCRIPTION;
import static dev.tasklane.tasks.transfer.table.Column.DUE;
import static dev.tasklane.tasks.transfer.table.Column.ID;
import static dev.tasklane.tasks.transfer.table.Column.ISSUE_KEY;
import static dev.tasklane.tasks.transfer.table.Column.LABELS;
import static dev.tasklane.tasks.transfer.table.Column.NAME;
import static dev.tasklane.tasks.transfer.table.Column.OWN_ID;
import static dev.tasklane.tasks.transfer.table.Column.PARENT;
import static dev.tasklane.tasks.transfer.table.Column.PRIORITY;
import static dev.tasklane.tasks.transfer.table.Column.PROJECT;
import static dev.tasklane.tasks.transfer.table.Column.SECTION;
import static dev.tasklane.tasks.transfer.table.Column.START;
import static dev.tasklane.tasks.transfer.table.Column.STATUS;
import static dev.tasklane.tasks.transfer.table.Column.STATUS_CATEGORY;
import static dev.tasklane.tasks.transfer.table.Column.TYPE;
import static dev.tasklane.tasks.transfer.table.Column.UPDATED;

import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.transfer.table.Header;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The tools whose tables are known. */
final class Dialects {
    static final Dialect PLAIN = new Dialect(Format.CSV, header -> true);

    /** Only its zip tells a table of Notion's from anybody's. */
    static final Dialect NOTION = new Dialect(Format.NOTION, header -> false)
            .reads(CREATED, "created time")
            .reads(UPDATED, "last edited time");

    /** The apostrophe that keeps a spreadsheet from running a cell. Linear puts it before more signs than others do. */
    private static final Pattern GUARD_OF_LINEAR = Pattern.compile("\\A'(?=[-+=@<>\\p{Sm}])");

    private static final List<Dialect> KNOWN = List.of(
            new Dialect(Format.TASKLANE, header -> header.has(OWN_ID)).withFixedStatuses(),
            Dialect.of(Format.TICKTICK, "folder name, list name, title, is check list")
                    .reads(PROJECT, "list name")
                    .reads(DESCRIPTION, "content")
                    .reads(SECTION, "column name")
                    .reads(CREATED, "created time")
                    .reads(COMPLETED, "completed time")
                    .ignores("kind, is check list, reminder, order, is all day, is floating, column order, view mode")
                    .spells(PRIORITY, Map.of("0", "none", "1", "low", "3", "medium", "5", "high"))
                    .spells(STATUS, Map.of("0", "open", "1", "done", "2", "done", "-1", "Won't do"))
                    .rewrites(Dialects::wholeDaysOfTickTick)
                    .meaningInstants()
                    .withFixedStatuses(),
            Dialect.of(Format.TODOIST, "type, content").ignores("duration unit"),
            Dialect.of(Format.JIRA, "요약, 이슈 키")
                    .reads(NAME, "요약")
                    .reads(ISSUE_KEY, "이슈 키")
                    .reads(ID, "이슈 ID")
                    .reads(TYPE, "이슈 유형")
                    .reads(STATUS, "상태")
                    .reads(STATUS_CATEGORY, "상태 범주")
                    .reads(PRIORITY, "우선 순위")
                    .reads(DUE, "기한")
                    .reads(DESCRIPTION, "설명")
                    .reads(PROJECT, "프로젝트 이름")
                    .reads(ASSIGNEE, "담당자")
                    .reads(LABELS, "레이블")
                    .reads(COMMENT, "댓글")
                    .reads(PARENT, "상위 항목")
                    .reads(CREATED, "만듦")
                    .reads(UPDATED, "업데이트")
                    .reads(COMPLETED, "해결됨"),
            new Dialect(
                            Format.JIRA,
                            header -> header.has(ISSUE_KEY) || header.has("issue id") || header.has("issue type"))
                    .reads(PARENT, "principal")
                    .reads(START, "custom field (start date)")
                    .ignores("votos, id del creador, id del informador, id de la persona asignada"),
            Dialect.of(Format.CLICKUP, "task id, task name, task content")
                    .reads(DESCRIPTION, "task content")
                    .reads(PROJECT, "list name")
                    .reads(CHECKLIST, "checklists")
                    .ignores(
                            "date created text, due date text, start date text, task link, space name, assigned comments, time estimated, time spent, rolled up time")
                    .spells(PRIORITY, Map.of("1", "urgent", "2", "high", "3", "medium", "4", "low"))
                    .rewrites(Dialects::wholeDaysOfClickUp),
            Dialect.of(Format.LINEAR, "id, team, title, parent issue")
                    .reads(PROJECT, "project, team")
                    .ignores(
                            "project id, project milestone id, cycle start, cycle end, started, triaged, sla status, uuid, time in status (minutes)")
                    .rewrites((row, dates) ->
                            row.replaceAll(cell -> GUARD_OF_LINEAR.matcher(cell).replaceFirst(""))),
            Dialect.of(Format.KANBOARD, "task id, swimlane, column, complexity")
                    .reads(ASSIGNEE, "assignee name, assignee username")
                    .reads(CREATED, "creation date")
                    .reads(UPDATED, "modification date")
                    .ignores("position, color, creator name")
                    .spells(PRIORITY, Map.of("0", "none", "1", "low", "2", "medium", "3", "high"))
                    .rewrites((row, dates) ->
                            row.replaceValues(cell -> cell.equals("0") || cell.equals("Default swimlane") ? "" : cell)),
            Dialect.of(Format.PLANNER, "task id, task name, bucket name")
                    .reads(CHECKLIST, "checklist items")
                    .ignores("created by, completed by, is recurring, late")
                    .rewrites((row, dates) -> row.replaceAll(CHECKLIST, items -> items.replace(';', '\n'))),
            Dialect.of(Format.TRELLO, "card id, card name, list name")
                    .reads(ASSIGNEE, "members")
                    .reads(COMPLETED, "due complete")
                    .reads(UPDATED, "last activity date")
                    .reads(ARCHIVED, "archived")
                    .ignores(
                            "card url, list id, board id, attachment count, checklist item total count, checklist item completed count, vote count, comment count")
                    .rewrites((row, dates) -> row.replaceAll(ASSIGNEE, members -> members.replace(',', ';')))
                    .meaningInstants()
                    .withListsInOrder(),
            new Dialect(
                            Format.ASANA,
                            header -> header.has("section/column")
                                    || (header.has("task id")
                                            && (header.has("parent task") || header.has("completed at"))))
                    .withListsInOrder());

    private Dialects() {}

    static Optional<Dialect> of(Header header) {
        return KNOWN.stream().filter(dialect -> dialect.isOf(header)).findFirst();
    }

    /** It writes a whole day as the instant at which that begins in the task's own zone. */
    private static void wholeDaysOfTickTick(Row row, Dates dates) {
        if (row.peek("is all day").equalsIgnoreCase("true")) {
            ZoneId zone =
                    Limits.zoneNamed(row.peek("timezone")).orElse(dates.now().getZone());
            List.of(START, DUE)
                    .forEach(column -> row.replaceAll(
                            column,
                            cell -> dates.read(cell)
                                    .map(moment -> moment.localIn(zone).day().toString())
                                    .orElse(cell)));
        }
        row.replaceAll(
                DESCRIPTION, text -> text.replaceAll("(?m)^▫ ?", "- [ ] ").replaceAll("(?m)^▪ ?", "- [x] "));
    }

    /** It writes a whole day as four in the morning. */
    private static void wholeDaysOfClickUp(Row row, Dates dates) {
        row.replaceAll(
                DUE,
                cell -> dates.read(cell)
                        .filter(moment -> moment.time().equals(LocalTime.of(4, 0)))
                        .map(moment -> moment.day().toString())
                        .orElse(cell));
    }
}
