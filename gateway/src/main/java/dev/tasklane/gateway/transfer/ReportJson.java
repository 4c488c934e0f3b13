package dev.tasklane.gateway.transfer;

import dev.tasklane.proto.ImportPreview;
import dev.tasklane.proto.ImportReport;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;

/** What task-service reports of an import, as the HTTP route gives it. */
final class ReportJson {
    private ReportJson() {}

    static JsonObject of(ImportReport report) {
        if (report.hasProgress()) {
            return new JsonObject()
                    .put("done", report.getProgress().getDone())
                    .put("total", report.getProgress().getTotal());
        }
        JsonObject json = new JsonObject()
                .put("format", report.getFormat())
                .put("projectIds", List.copyOf(report.getProjectIdsList()))
                .put("created", report.getCreated())
                .put("skipped", report.getSkipped())
                .put("warnings", List.copyOf(report.getWarningsList()));
        return report.hasPreview() ? json.put("preview", of(report.getPreview())) : json;
    }

    private static Map<String, Object> of(ImportPreview preview) {
        return Map.of(
                "tasks", preview.getTasksList().stream().map(ReportJson::of).toList(),
                "columns",
                        preview.getColumnsList().stream()
                                .map(column -> Map.of(
                                        "header",
                                        column.getHeader(),
                                        "field",
                                        column.getField(),
                                        "example",
                                        column.getExample()))
                                .toList(),
                "charset", preview.getCharset(),
                "sheets", List.copyOf(preview.getSheetsList()));
    }

    private static Map<String, Object> of(ImportPreview.Task task) {
        return Map.of(
                "name",
                task.getName(),
                "description",
                task.getDescription(),
                "project",
                task.getProject(),
                "column",
                task.getColumn(),
                "status",
                task.getStatus(),
                "priority",
                task.getPriority(),
                "dueDate",
                task.getDueDate(),
                "labels",
                List.copyOf(task.getLabelsList()),
                "isSubtask",
                task.getIsSubtask(),
                "isInTrash",
                task.getIsInTrash());
    }
}
