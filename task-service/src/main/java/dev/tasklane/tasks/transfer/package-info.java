/**
 * Import and export. {@code Transfers} admits both; an import then passes through these packages, in this order:
 *
 * <ol>
 *   <li>{@code file} keeps the upload on disk, unpacks it, finds its encoding and reads it as text, JSON or a workbook.
 *   <li>{@code table} finds a table's separator and header, and says what each column means.
 *   <li>{@code value} reads single values as people write them: dates, repeats, statuses and priorities.
 *   <li>{@code source} has a dialect for each tool's table and a reader for each other format, which make drafts.
 *   <li>{@code draft} holds the tasks as the file tells them, on disk, until all of it has been read.
 *   <li>{@code intake} chooses the projects, fits each draft into the limits and stores it.
 * </ol>
 *
 * <p>{@code export} writes JSON and CSV, and shares only the format of cells and the JSON version with them.
 */
package dev.tasklane.tasks.transfer;
