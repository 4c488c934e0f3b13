package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.transfer.file.TextFile;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where a file comes from.
 *
 * @param title names the project when the content does not
 * @param projectKey the key of that project, which differs among the files of a zip
 * @param pages those that a zip has beside the file
 */
record Origin(String title, String projectKey, NotionPages pages) {
    private static final Pattern FOLDER_AND_EXTENSION = Pattern.compile("(?s)^.*[/\\\\]|\\.\\w{1,4}$");
    /** Todoist and Notion add an id to the names of the files in their zips. */
    private static final Pattern ID = Pattern.compile(" (\\[\\w+]|\\p{XDigit}{32}(_all)?)$");

    static Origin of(String fileName) {
        return new Origin(titleOf(fileName), "", new NotionPages(path -> Optional.empty()));
    }

    static Origin inZip(String path, NotionPages pages) {
        return new Origin(ID.matcher(titleOf(path)).replaceFirst(""), path, pages);
    }

    private static String titleOf(String fileName) {
        return TextFile.tidy(FOLDER_AND_EXTENSION.matcher(fileName).replaceAll(""));
    }
}
