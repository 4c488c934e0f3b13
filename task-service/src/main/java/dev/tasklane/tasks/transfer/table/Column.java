package dev.tasklane.tasks.transfer.table;

import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.List;

/**
 * What a column may mean, and the headers it goes by. Where a table has several, the one named first here wins.
 *
 * <p>The headers of names, descriptions, projects, due dates and ids make up a row's identity, so they never change here.
 * A tool's own headers belong into its {@code Dialect}.
 */
public enum Column {
    NAME(
            "summary, zusammenfassung, résumé, resumen, resumo, riepilogo, samenvatting, тема, 要約, 概要, task name, card name, title, name, task, subject, content, to do, item, action item, action, titel, aufgabe, aufgabenname, betreff, titre, tâche, nom, título, tarea, tarefa, nombre, nome, titolo, taak, naam, название, задача"),
    DESCRIPTION(
            "description, card description, notes, note, details, body, beschreibung, notizen, descripción, notas, descrição, descrizione, beschrijving, описание, 説明, 描述"),
    PROJECT(
            "project name, projektname, nom du projet, nombre del proyecto, nome do projeto, project, projects, board name, projekt, projekte, projet, proyecto, projeto, progetto"),
    STATUS("status, state, stage, progress, zustand, état, statut, estado, stato, статус, ステータス, 状态"),
    STATUS_CATEGORY("status category, statuskategorie, catégorie d'état, categoría de estado"),
    SECTION(
            "section/column, section, column, list, list name, bucket name, abschnitt/spalte, abschnitt, spalte, liste"),
    PRIORITY("priority, prio, priorität, priorité, prioridad, prioridade, priorità, prioriteit, приоритет, 優先度, 优先级"),
    DUE(
            "due date, due, due on, due at, due by, deadline, end date, fälligkeitsdatum, fällig, fällig am, frist, termin, date d'échéance, échéance, fecha de vencimiento, fecha límite, vencimiento, data limite, data de entrega, prazo, scadenza, vervaldatum, срок, срок исполнения, 期限"),
    DATE("date, datum, fecha"),
    CREATED(
            "created, created at, created on, created date, date created, erstellt, erstellt am, création, creada, creado, criado, создано"),
    UPDATED(
            "updated, updated at, last modified, modified, aktualisiert, zuletzt geändert, mise à jour, actualizada, atualizado, обновлено"),
    COMPLETED(
            "completed at, completed on, completed date, date completed, resolved, erledigt am, gelöst, résolu, resuelta, resolvido, completion date, closed at, completed, is completed, complete, done, erledigt, terminé"),
    CANCELLED("canceled, cancelled, canceled at, cancelled at"),
    ARCHIVED("archived, is archived, archived at, archiviert"),
    /** A header with a percent sign counts as well. */
    PROGRESS("percent complete"),
    RECURRENCE("recurrence, repeat, repeats, rrule, wiederholung"),
    REMINDER("remind at, reminder, erinnerung"),
    ASSIGNEE_EMAIL("assignee email, owner email, e-mail des verantwortlichen"),
    ASSIGNEE(
            "assignee, assigned to, responsible, owner, zugewiesene person, bearbeiter, verantwortlich, zuständig, responsable, personne assignée, persona asignada, responsável, assegnatario, исполнитель, 担当者, assignees"),
    LABELS(
            "labels, label, tags, tag, categories, category, stichwörter, schlagwörter, kategorie, étiquettes, etiquetas, etichette, метки, ラベル, 标签"),
    CHECKLIST("checklist, subtasks, checkliste"),
    COMMENT("comment, comments, kommentar, kommentare, commentaire, comentario, comentar, commento, комментарий, コメント"),
    PARENT(
            "parent id, parent task, parent item, parent issue, parent, parent key, übergeordnete id, übergeordnet, übergeordnete aufgabe"),
    TYPE("issue type, work type, vorgangstyp, type de ticket, tipo de incidencia, tipo de item, type"),
    INDENT("indent"),
    AUTHOR("author"),
    OWN_ID("tasklane id"),
    OWN_PARENT_ID("tasklane parent id"),
    OWN_NUMBER("tasklane number"),
    ATTACHMENTS("attachments"),
    START("start date, start, startdatum"),
    DUE_TIME("due time"),
    OTHER_ASSIGNEES("other assignees"),
    ISSUE_KEY(
            "issue key, work item key, vorgangsschlüssel, clé de ticket, clave de incidencia, chave da item, chave do item, ключ задачи, 課題キー"),
    KEY("id, key"),
    ID("issue id, work item id, task id, card id, vorgangs-id, id de ticket, id de la incidencia"),
    /** What a tool notes for itself, and nobody wants to find in a description. */
    BOOKKEEPING(
            "date lang, deadline lang, timezone, is collapsed, project key, project type, project lead, project lead id, project description, project url, assignee id, reporter id, creator, creator id, watchers id, last viewed, votes, work ratio, status category changed, custom field (rank), custom field (issue color), projektschlüssel, projekttyp, projektleiter, zuletzt angesehen");

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    final List<String> headers;

    Column(String headers) {
        this.headers = Vocabulary.bareList(headers);
    }
}
