package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.transfer.draft.Warnings;

/** Warns of what the boards of Trello and Wekan have, and a project has no place for. */
final class BoardWarnings {
    private BoardWarnings() {}

    static void ofDescription(Warnings warnings, String description) {
        if (!description.isBlank()) {
            warnings.add("The board's description was left out", description);
        }
    }

    /** The name that a tool gives by itself is not worth a warning. */
    static void ofChecklistName(Warnings warnings, String name) {
        if (!name.matches("Checkliste?|")) {
            warnings.add("A task has one checklist, so the names of checklists were left out", name);
        }
    }
}
