package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.proto.ImportPreview;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.transfer.draft.Lines;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes the first tasks of an import as they would be stored. */
final class Preview {
    private static final int MOST_TASKS = 5;
    private static final int DESCRIPTION_LENGTH = 200;

    private Preview() {}

    static void add(
            ImportPreview.Builder preview, Task.Builder task, @Nullable StoredProject project, boolean isSubtask) {
        if (preview.getTasksCount() < MOST_TASKS) {
            Optional<StoredProject> home = Optional.ofNullable(project);
            preview.addTasksBuilder()
                    .setName(task.getName())
                    .setDescription(Lines.fit(task.getDescription(), DESCRIPTION_LENGTH))
                    .setProject(home.map(StoredProject::name).orElse(""))
                    .setColumn(home.flatMap(found -> found.board().column(task.getColumnId()))
                            .map(StoredColumn::name)
                            .orElse(""))
                    .setStatus(ApiNames.of(task.getStatus()))
                    .setPriority(ApiNames.of(task.getPriority()))
                    .setDueDate(task.getDueDate())
                    .addAllLabels(task.getLabelsList())
                    .setIsSubtask(isSubtask)
                    .setIsInTrash(task.hasDeletedAt());
        }
    }
}
