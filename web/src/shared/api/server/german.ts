// The server's sentences in German. `{}` stands for a value, which the translation takes up as $1 or $2.

export const ERRORS: Record<string, string> = {
  'You cannot do this to your own account. Ask another admin.':
    'Mit deinem eigenen Konto geht das nicht. Bitte einen anderen Admin darum.',
  'There is no such account. It may have been deleted.': 'Es gibt kein solches Konto. Vielleicht wurde es gelöscht.',
  'This is your last way to sign in. Add another one first.':
    'Das ist dein letzter Weg zur Anmeldung. Füge zuerst einen anderen hinzu.',
  'This Tasklane does not use passwords. Sign in another way.':
    'Dieses Tasklane verwendet keine Passwörter. Melde dich auf einem anderen Weg an.',
  'This passkey has been added already.': 'Dieser Passkey wurde schon hinzugefügt.',
  'You have no such passkey.': 'Du hast keinen solchen Passkey.',
  'Passkeys need Tasklane to be served over HTTPS, under a domain name.':
    'Für Passkeys muss Tasklane über HTTPS und unter einem Domainnamen erreichbar sein.',
  'Turn on two-factor authentication for your own account first.':
    'Richte zuerst für dein eigenes Konto die Zwei-Faktor-Anmeldung ein.',
  'Only an admin of this Tasklane can do this.': 'Das kann nur ein Admin dieses Tasklane.',
  'This sign-in took too long. Start again.': 'Diese Anmeldung hat zu lange gedauert. Beginne neu.',
  'This account is disabled. Ask whoever runs this Tasklane.':
    'Dieses Konto ist gesperrt. Wende dich an die Administration.',
  'Confirm that it is you, and try again.': 'Bestätige, dass du es bist, und versuche es erneut.',
  'This organization requires two-factor authentication. Turn it on to continue.':
    'Diese Organisation verlangt die Zwei-Faktor-Anmeldung. Richte sie ein, um fortzufahren.',
  'You have reached the limit of 20 passkeys. Remove one first.':
    'Du hast schon die erlaubten 20 Passkeys. Entferne zuerst einen.',
  "That is not the organization's name. Type it exactly as it is shown.":
    'So heißt die Organisation nicht. Gib den Namen genau so ein, wie er angezeigt wird.',
  "The cover must be one of the task's images.": 'Das Titelbild muss eines der Bilder der Aufgabe sein.',
  'A task may have at most 100 files.': 'Eine Aufgabe kann höchstens 100 Dateien haben.',
  'A task may have at most 200 watchers.': 'Eine Aufgabe kann höchstens 200 Beobachter haben.',
  'The file is larger than the limit of {} for one file.': 'Die Datei ist größer als die erlaubten $1 für eine Datei.',
  "With this file, your organization's files would pass the limit of {}. Delete some first.":
    'Mit dieser Datei wären die Dateien deiner Organisation größer als die erlaubten $1. Lösche zuerst welche.',
  'Too many uploads are under way. Try again when one has finished.':
    'Zu viele Dateien werden gerade hochgeladen. Versuche es, wenn eine fertig ist.',
  'Too many downloads are under way. Try again when one has finished.':
    'Zu viele Dateien werden gerade heruntergeladen. Versuche es, wenn eine fertig ist.',
  'This link has expired. Open the file from its task again.':
    'Dieser Link ist abgelaufen. Öffne die Datei noch einmal über ihre Aufgabe.',
  'Your organization has no such file. It may have been deleted.':
    'Deine Organisation hat keine solche Datei. Vielleicht wurde sie gelöscht.',
  'The zip is larger than the limit of 1 GiB. Split it.': 'Das Zip ist größer als das erlaubte 1 GiB. Teile es auf.',
  'This link is not complete. Turn the mails off in your settings instead.':
    'Dieser Link ist unvollständig. Stelle die E-Mails stattdessen in deinen Einstellungen ab.',
  'The role must be owner, admin, member, viewer or guest.':
    'Die Rolle muss Eigentümer, Admin, Mitglied, Leser oder Gast sein.',
  'You may only read this project. Ask someone who can edit it.':
    'Du darfst dieses Projekt nur lesen. Wende dich an jemanden, der es bearbeiten darf.',
  'A guest cannot use the team’s inbox. Choose a project.':
    'Gäste können den Team-Eingang nicht nutzen. Wähle ein Projekt.',
  'The url must be like https://example.com/hook, without a user or a password.':
    'Die Adresse muss wie https://example.com/hook aussehen, ohne Benutzer und Passwort.',
  'The url leads to a private network. Whoever runs Tasklane can allow that in TASKLANE_OUTBOUND_ALLOW.':
    'Die Adresse führt in ein privates Netz. Wer Tasklane betreibt, kann das in TASKLANE_OUTBOUND_ALLOW erlauben.',
  'You may have at most 20 webhooks in an organization.':
    'Du kannst in einer Organisation höchstens 20 Webhooks haben.',
  'Only its creator can change or inspect a webhook. You can delete it.':
    'Nur wer einen Webhook angelegt hat, kann ihn ändern oder einsehen. Du kannst ihn löschen.',
  'This webhook is off. Turn it on first.': 'Dieser Webhook ist aus. Schalte ihn zuerst ein.',
  'This _id is taken. Choose another.': 'Diese Kennung ist vergeben. Wähle eine andere.',
  'A project may have at most 1,000 members.': 'Ein Projekt kann höchstens 1.000 Mitglieder haben.',
  'That person cannot see this task. Add them to its project first.':
    'Diese Person kann die Aufgabe nicht sehen. Füge sie zuerst dem Projekt hinzu.',
  'You have lost access to a project in this export. Start it again.':
    'Du hast den Zugriff auf ein Projekt in diesem Export verloren. Starte ihn neu.',
  'The priority must be none, low, medium, high or urgent.':
    'Die Priorität muss keine, niedrig, mittel, hoch oder dringend sein.',
  'Sign in to continue.': 'Melde dich an, um fortzufahren.',
  'The access token has expired. Refresh it and try again.': 'Der Zugang ist abgelaufen. Versuche es noch einmal.',
  'Your session has ended. Sign in again.': 'Deine Sitzung ist beendet. Melde dich erneut an.',
  'This link has expired or was used. Sign up again for a new one.':
    'Dieser Link ist abgelaufen oder wurde verwendet. Registriere dich erneut, um einen neuen zu erhalten.',
  'This link has expired or was used. Reset your password for a new one.':
    'Dieser Link ist abgelaufen oder wurde verwendet. Setze dein Passwort zurück, um einen neuen zu erhalten.',
  'This invitation has expired, was used or was withdrawn. Ask for a new one.':
    'Diese Einladung ist abgelaufen, wurde verwendet oder zurückgezogen. Bitte um eine neue.',
  'Your role does not allow this. Ask an admin of the organization.':
    'Deine Rolle erlaubt das nicht. Wende dich an einen Admin der Organisation.',
  'This does not exist in your organization. It may have been deleted.':
    'Das gibt es in deiner Organisation nicht. Vielleicht wurde es gelöscht.',
  'Someone else changed this first. Look at their change and try again.':
    'Jemand anderes hat das zuerst geändert. Sieh dir die Änderung an und versuche es erneut.',
  'The input is not valid. Correct it and try again.':
    'Die Eingabe ist ungültig. Korrigiere sie und versuche es erneut.',
  'Too many attempts. Wait a while and try again.': 'Zu viele Versuche. Warte eine Weile und versuche es erneut.',
  'Something went wrong. If it happens again, give your operator the request id.':
    'Etwas ist schiefgegangen. Wenn es wieder passiert, nenne dem Betreiber diese Kennung.',
  'You are the only owner of “{}”. Make someone else an owner first.':
    '„$1“ hat außer dir keinen Eigentümer. Mache zuerst jemand anderen dazu.',
  'The time zone must be an IANA name, such as Europe/Berlin.':
    'Die Zeitzone muss ein IANA-Name sein, etwa Europe/Berlin.',
  'The expiry must be in the future, in milliseconds since the epoch.': 'Das Ablaufdatum muss in der Zukunft liegen.',
  'You have reached the limit of 100 API tokens. Revoke one first.':
    'Du hast die Grenze von 100 API-Tokens erreicht. Widerrufe zuerst eines.',
  'Too many people are signing in right now. Try again in a moment.':
    'Gerade melden sich zu viele an. Versuche es gleich noch einmal.',
  'You are not a member of that organization.': 'Du gehörst dieser Organisation nicht an.',
  'This Tasklane takes new accounts only by invitation. Ask an admin for one.':
    'Dieses Tasklane nimmt neue Konten nur auf Einladung an. Bitte einen Admin um eine.',
  'This Tasklane is by invitation only, and this organization can invite only people who are in another one with you.':
    'Dieses Tasklane ist nur auf Einladung zugänglich, und diese Organisation kann nur Personen einladen, die mit dir in einer anderen sind.',
  'That person is already a member. Change their role instead.':
    'Diese Person ist schon Mitglied. Ändere stattdessen ihre Rolle.',
  'An organization needs an owner. Make someone else one first.':
    'Eine Organisation braucht einen Eigentümer. Mache zuerst jemand anderen dazu.',
  'You have reached the limit of 100 organizations.': 'Du hast die Grenze von 100 Organisationen erreicht.',
  'Only an owner can add, change or remove an owner.':
    'Nur Eigentümer können Eigentümer hinzufügen, ändern oder entfernen.',
  'No second factor is being set up. Start again.':
    'Es wird gerade kein zweiter Faktor eingerichtet. Beginne von vorn.',
  'The {} must have 1 to {} characters.': 'Der Text muss 1 bis $2 Zeichen haben.',
  'The {} may have at most {} characters.': 'Der Text darf höchstens $2 Zeichen haben.',
  'Your organization has no such task. It may have been deleted.':
    'Diese Aufgabe gibt es in deiner Organisation nicht. Vielleicht wurde sie gelöscht.',
  'Only its author can edit a comment.': 'Einen Kommentar kann nur bearbeiten, wer ihn geschrieben hat.',
  'Only its author or an admin can delete a comment.':
    'Einen Kommentar kann nur löschen, wer ihn geschrieben hat oder Admin ist.',
  'A page of comments may have at most 5,000,000 characters. Ask for fewer.':
    'Die Kommentare haben zusammen mehr als 5.000.000 Zeichen und lassen sich nicht auf einmal laden.',
  'A task may have at most 200 checklist items.': 'Eine Checkliste kann höchstens 200 Punkte haben.',
  'Someone changed the description while you were editing it. Merge the two and save again.':
    'Jemand hat die Beschreibung geändert, während du sie bearbeitet hast. Führe beide zusammen und speichere erneut.',
  'You are no longer a member of this organization.': 'Du gehörst dieser Organisation nicht mehr an.',
  'Your organization has no such member.': 'Dieses Mitglied gibt es in deiner Organisation nicht.',
  'Your organization has no such project.': 'Dieses Projekt gibt es in deiner Organisation nicht.',
  'A task may have at most 50 labels.': 'Eine Aufgabe kann höchstens 50 Labels haben.',
  'The calendar has no day {}.': 'Den Tag $1 gibt es nicht.',
  'Too many imports or exports are under way. Try again when one has finished.':
    'Es laufen zu viele Importe oder Exporte. Versuche es erneut, wenn einer fertig ist.',
  'The file is larger than the limit of 50 MiB. Split it.':
    'Die Datei ist größer als die erlaubten 50 MiB. Teile sie auf.',
  'This project has no such column.': 'Dieses Projekt hat keine solche Spalte.',
  'A project can be duplicated with at most 5,000 tasks. Export and import it instead.':
    'Ein Projekt lässt sich mit höchstens 5.000 Aufgaben duplizieren. Exportiere und importiere es stattdessen.',
  'The cards need another column of this project to go to.':
    'Die Karten brauchen eine andere Spalte dieses Projekts als Ziel.',
  'One edit may name at most 1,000 tasks, and each of them once.':
    'Eine Änderung darf höchstens 1.000 Aufgaben nennen, und jede nur einmal.',
  'A sub-task must be in the same project as its parent.':
    'Eine Teilaufgabe muss im selben Projekt liegen wie ihre übergeordnete Aufgabe.',
  'A task cannot be a sub-task of itself, or of one of its own sub-tasks.':
    'Eine Aufgabe kann weder ihre eigene Teilaufgabe sein noch die einer ihrer Teilaufgaben.',
  'Sub-tasks may be at most 5 deep.': 'Teilaufgaben dürfen höchstens 5 Ebenen tief sein.',
  'A task may have at most 500 sub-tasks, on all levels together.':
    'Eine Aufgabe darf auf allen Ebenen zusammen höchstens 500 Teilaufgaben haben.',
  'A due time needs a due date.': 'Eine Uhrzeit braucht ein Fälligkeitsdatum.',
  'The dueTime must be a time of day such as 17:30.': 'Die Uhrzeit muss wie 17:30 aussehen.',
  'A task may have at most 20 assignees.': 'Eine Aufgabe darf höchstens 20 Zuständige haben.',
  'A project may have at most 50 columns.': 'Ein Projekt darf höchstens 50 Spalten haben.',
  'A project needs at least one column for tasks to do, and one for those that are done.':
    'Ein Projekt braucht mindestens eine Spalte für offene und eine für erledigte Aufgaben.',
  'The WIP limit must be from 1 to 9,999.': 'Das Kartenlimit muss zwischen 1 und 9.999 liegen.',
  'A relation needs another task.': 'Eine Beziehung braucht eine andere Aufgabe.',
  'A task may have at most 100 relations.': 'Eine Aufgabe darf höchstens 100 Beziehungen haben.',
  'An organization may have at most 20,000 relations.': 'Eine Organisation darf höchstens 20.000 Beziehungen haben.',
  'These tasks would then block each other, directly or through others.':
    'Diese Aufgaben würden sich dann gegenseitig blockieren, direkt oder über andere.',
  'You may have at most 100 saved views in an organization.':
    'Du darfst in einer Organisation höchstens 100 gespeicherte Ansichten haben.',
  'The address must be a path of the app, such as /projects/launch?view=table.':
    'Die Adresse muss ein Pfad der App sein, etwa /projects/launch?view=table.',
  'The file has more than the limit of {} relations, labels or views.':
    'Die Datei hat mehr als die erlaubten $1 Beziehungen, Labels oder Ansichten.',
  'The file is not Unicode, and its encoding could not be told. Choose the encoding, or save the file as UTF-8.':
    'Die Datei ist kein Unicode, und ihre Zeichenkodierung ließ sich nicht erkennen. Wähle die Kodierung, oder speichere die Datei als UTF-8.',
  'The workbook has no such sheet, or the sheet is empty.':
    'Die Arbeitsmappe hat kein solches Blatt, oder das Blatt ist leer.',
  'The archive has more than the limit of {} files. Split it.':
    'Das Archiv hat mehr als die erlaubten $1 Dateien. Teile es auf.',
  'The workbook or archive is damaged, or has a password. Save the sheet as CSV, or unpack the archive, and import that.':
    'Die Arbeitsmappe oder das Archiv ist beschädigt oder hat ein Passwort. Speichere das Blatt als CSV oder entpacke das Archiv, und importiere das Ergebnis.',
  'Unpacked, the file is larger than the limit of 200 MiB. Split it.':
    'Entpackt ist die Datei größer als die erlaubten 200 MiB. Teile sie auf.',
  'This is an old or password-protected Office file. Save it as .xlsx without a password, or as CSV.':
    'Das ist eine alte oder passwortgeschützte Office-Datei. Speichere sie als .xlsx ohne Passwort oder als CSV.',
  'This is a PDF. Export the tasks as CSV instead.': 'Das ist ein PDF. Exportiere die Aufgaben stattdessen als CSV.',
  'Of archives, only zip can be read. Unpack it, and import what is inside.':
    'Von den Archiven lässt sich nur ZIP lesen. Entpacke es, und importiere den Inhalt.',
  'This is a picture. Export the tasks as CSV instead.':
    'Das ist ein Bild. Exportiere die Aufgaben stattdessen als CSV.',
  'The file is not text. Export the tasks as CSV instead.':
    'Die Datei ist kein Text. Exportiere die Aufgaben stattdessen als CSV.',
  'This is a web page (HTML). Export the tasks as CSV instead.':
    'Das ist eine Webseite (HTML). Exportiere die Aufgaben stattdessen als CSV.',
  'This is XML. Export the tasks as CSV instead.': 'Das ist XML. Exportiere die Aufgaben stattdessen als CSV.',
  'The workbook has more than the limit of {} sheets. Save the one with the tasks as CSV.':
    'Die Arbeitsmappe hat mehr als die erlaubten $1 Blätter. Speichere das mit den Aufgaben als CSV.',
  'The workbook has more than the limit of 2,000,000 texts or 400 MiB of text. Split it.':
    'Die Arbeitsmappe hat mehr als die erlaubten 2.000.000 Texte oder 400 MiB Text. Teile sie auf.',
  'A row is longer than the limit of {} characters.': 'Eine Zeile ist länger als die erlaubten $1 Zeichen.',
  "The calendar's last to-do has no end. The file may be cut off.":
    'Die letzte Aufgabe des Kalenders hat kein Ende. Vielleicht ist die Datei abgeschnitten.',
  'This calendar has no to-dos. Export a list of tasks or reminders instead.':
    'Dieser Kalender hat keine Aufgaben. Exportiere stattdessen eine Aufgaben- oder Erinnerungsliste.',
  'This JSON is no export of Trello, Wekan, Vikunja, GitHub or Tasklane. From other tools, export CSV.':
    'Dieses JSON ist kein Export von Trello, Wekan, Vikunja, GitHub oder Tasklane. Exportiere aus anderen Programmen CSV.',
  'The archive holds no file of tasks. Of spreadsheets, only .xlsx can be read: save others as that, or as CSV.':
    'Das Archiv enthält keine Datei mit Aufgaben. Von den Tabellenformaten lässt sich nur .xlsx lesen: Speichere andere so oder als CSV.',
  "The file has no column for the task's name. Add a header row with Name, Title, Task or Summary in it, or choose the column that holds the names.":
    'Die Datei hat keine Spalte für den Namen der Aufgabe. Ergänze eine Kopfzeile mit Name, Titel oder Aufgabe, oder wähle die Spalte mit den Namen.',
  'The file has more than the limit of {} tasks. Split it.':
    'Die Datei hat mehr als die erlaubten $1 Aufgaben. Teile sie auf.',
  'The file has more than the limit of {} projects. Split it.':
    'Die Datei hat mehr als die erlaubten $1 Projekte. Teile sie auf.',
  'The file has more than the limit of {} comments, checklists or changes. Split it.':
    'Die Datei hat mehr als die erlaubten $1 Kommentare, Checklisten oder Änderungen. Teile sie auf.',
  "The file's tasks come to more than the limit of 400 MiB. Split it, or remove columns.":
    'Die Aufgaben der Datei ergeben mehr als die erlaubten 400 MiB. Teile sie auf oder entferne Spalten.',
  "The file's encoding is UTF-8, but line {} has a character in another. {}":
    'Die Datei ist in UTF-8 kodiert, aber Zeile $1 enthält ein anders kodiertes Zeichen. Speichere sie als UTF-8 (in Excel: „CSV UTF-8“) und importiere sie erneut.',
  'The file holds more than one JSON document. Import them one at a time.':
    'Die Datei enthält mehrere JSON-Dokumente. Importiere sie einzeln.',
  'The file is not valid JSON at line {}. It may be cut off, or have other text around it: export it again.':
    'Die Datei ist in Zeile $1 kein gültiges JSON. Vielleicht ist sie abgeschnitten oder von anderem Text umgeben: Exportiere sie erneut.',
  'The entry on line {} is longer than the limit of {} characters. Is a closing quote missing?':
    'Der Eintrag in Zeile $1 ist länger als die erlaubten $2 Zeichen. Fehlt ein schließendes Anführungszeichen?',
  'The file is empty. Export it again.': 'Die Datei ist leer. Exportiere sie erneut.',
  'This export is not in version {} of the format. Update Tasklane, then import it again.':
    'Dieser Export hat nicht Version $1 des Formats. Aktualisiere Tasklane und importiere ihn erneut.',
  'The board has more than the limit of {} lists, labels, members and fields.':
    'Das Board hat mehr als die erlaubten $1 Listen, Labels, Mitglieder und Felder.',
  'Line {} has more than the limit of {} columns.': 'Zeile $1 hat mehr als die erlaubten $2 Spalten.',
  'A quote in the row on line {} is never closed. The file may be cut off.':
    'Ein Anführungszeichen in Zeile $1 wird nie geschlossen. Vielleicht ist die Datei abgeschnitten.',
  'The date {} is ambiguous. Say whether the day or the month comes first: dateOrder=dmy or dateOrder=mdy.':
    'Das Datum $1 ist mehrdeutig. Steht der Tag oder der Monat zuerst?',
  'The {} must be 1 to 64 of A-Z, a-z, 0-9, _ and -.':
    'Eine Kennung muss aus 1 bis 64 der Zeichen A-Z, a-z, 0-9, _ und - bestehen.',
};

/** An import's warnings, which may go on with examples. */
export const WARNINGS: Record<string, string> = {
  'Files past the limit for one file, one task or the organization were left out':
    'Dateien über der Grenze für eine Datei, eine Aufgabe oder die Organisation wurden ausgelassen',
  'Assignees who cannot see the project are named in the description':
    'Zuständige, die das Projekt nicht sehen können, stehen in der Beschreibung',
  'Comments, checklists and activity of tasks that are not in the file were left out':
    'Kommentare, Checklisten und Verlauf von Aufgaben, die nicht in der Datei stehen, wurden ausgelassen',
  'Tasks without a name are called “Untitled”': 'Aufgaben ohne Namen heißen „Untitled“',
  'Subtasks whose parent is missing, or has 200 already, became tasks':
    'Unteraufgaben, deren Hauptaufgabe fehlt oder schon 200 hat, wurden zu Aufgaben',
  "Assignees who match no member's email address are named in the description":
    'Zuständige, die zu keiner E-Mail-Adresse eines Mitglieds passen, stehen in der Beschreibung',
  "Labels past a task's 50th are in its description": 'Labels nach dem 50. einer Aufgabe stehen in ihrer Beschreibung',
  "Checklist items past a task's 200th are in its description":
    'Punkte einer Checkliste nach dem 200. stehen in der Beschreibung',
  "Subtasks became checklist items, and their details are in the parent's description":
    'Unteraufgaben wurden zu Punkten der Checkliste, und ihre Details stehen in der Beschreibung der Hauptaufgabe',
  'Descriptions of more than 50,000 characters go on in comments':
    'Beschreibungen mit mehr als 50.000 Zeichen gehen in Kommentaren weiter',
  'Names, labels and checklist items that are too long were cut, and are whole in the description':
    'Zu lange Namen, Labels und Punkte wurden gekürzt und stehen vollständig in der Beschreibung',
  'The file has no tasks': 'Die Datei enthält keine Aufgaben',
  "Only the latest 1,000 lines of a task's activity were kept":
    'Vom Verlauf einer Aufgabe wurden nur die letzten 1.000 Zeilen behalten',
  'Dates without a year were put in this year': 'Daten ohne Jahr wurden in dieses Jahr gelegt',
  'Rows without a name were left out': 'Zeilen ohne Namen wurden ausgelassen',
  'Priorities that are numbers were read with 1 as the highest':
    'Bei Prioritäten als Zahlen wurde 1 als die höchste gelesen',
  'Values of “{}” that could not be read are in the description':
    'Werte von „$1“, die nicht lesbar waren, stehen in der Beschreibung',
  'Values under “{}” that could not be read are in the description':
    'Werte unter „$1“, die nicht lesbar waren, stehen in der Beschreibung',
  "Todoist's view settings were left out": 'Die Ansichtseinstellungen von Todoist wurden ausgelassen',
  'Descriptions of sections were left out': 'Beschreibungen von Abschnitten wurden ausgelassen',
  'Comments that belong to no task were left out': 'Kommentare, die zu keiner Aufgabe gehören, wurden ausgelassen',
  'The file does not say which day these dates meant, so they count from today':
    'Die Datei sagt nicht, welcher Tag mit diesen Angaben gemeint war, daher zählen sie ab heute',
  'Who created each task was left out': 'Wer die Aufgaben erstellt hat, wurde ausgelassen',
  "The board's description was left out": 'Die Beschreibung des Boards wurde ausgelassen',
  'A task has one checklist, so the names of checklists were left out':
    'Eine Aufgabe hat nur eine Checkliste, daher wurden die Namen der Checklisten ausgelassen',
  'Due dates and members of checklist items were left out':
    'Fälligkeiten und Mitglieder von Punkten einer Checkliste wurden ausgelassen',
  "Of the board's history, only comments were imported": 'Aus dem Verlauf des Boards wurden nur Kommentare importiert',
  'The file does not name the lists of these cards, so they have the default status':
    'Die Datei nennt die Listen dieser Karten nicht, daher haben sie den Standardstatus',
  'Archived cards are in the trash, which keeps them for 30 days':
    'Archivierte Karten liegen im Papierkorb, der sie 30 Tage behält',
  "Trello exports only a board's last 1,000 actions, so comments are missing from these cards":
    'Trello exportiert nur die letzten 1.000 Aktionen eines Boards, daher fehlen bei diesen Karten Kommentare',
  'The file lacks checklists of these cards': 'In der Datei fehlen Checklisten dieser Karten',
  'Due dates that could not be read are in the description':
    'Fälligkeiten, die nicht lesbar waren, stehen in der Beschreibung',
  "Trello's reminders were left out": 'Die Erinnerungen von Trello wurden ausgelassen',
  'Attachments stay with Trello, and the description links to them':
    'Anhänge bleiben bei Trello, und die Beschreibung verlinkt sie',
  'Columns that only the other tool has a use for were left out':
    'Spalten, die nur das andere Programm braucht, wurden ausgelassen',
  'What has no field of its own is in the description': 'Was kein eigenes Feld hat, steht in der Beschreibung',
  'Parents, relations and views that do not fit here were left out':
    'Übergeordnete Aufgaben, Beziehungen und Ansichten, die hier nicht passen, wurden ausgelassen',
  'Tasks that are done, or whose list has no column, have their list as a label':
    'Aufgaben, die erledigt sind oder deren Liste keine Spalte hat, tragen ihre Liste als Label',
  "The calendar's events were left out": 'Die Termine des Kalenders wurden ausgelassen',
  'Single dates of repeating to-dos were left out': 'Einzelne Termine sich wiederholender Aufgaben wurden ausgelassen',
  'Pull requests were left out': 'Pull Requests wurden ausgelassen',
  'The file only counts the comments of these issues. To get them, export with “gh issue list --json”':
    'Die Datei zählt die Kommentare dieser Issues nur. Exportiere mit „gh issue list --json“, um sie zu bekommen',
  'These tasks have a date of completion, but their status says that they are open':
    'Diese Aufgaben haben ein Erledigungsdatum, sind laut Status aber offen',
  'The file is not Unicode. If letters look wrong, choose another encoding than this one':
    'Die Datei ist kein Unicode. Wenn Buchstaben falsch aussehen, wähle eine andere Kodierung als diese',
  'One sheet is imported at a time, and these were left out':
    'Es wird jeweils ein Blatt importiert, und diese wurden ausgelassen',
  'Files in the archive that hold no tasks were left out':
    'Dateien im Archiv, die keine Aufgaben enthalten, wurden ausgelassen',
  'Pages that belong to no one task were left out':
    'Seiten, die zu keiner bestimmten Aufgabe gehören, wurden ausgelassen',
  'The time of day was left out of due dates': 'Die Uhrzeit von Fälligkeiten wurde ausgelassen',
  "The project's description was left out": 'Die Beschreibung des Projekts wurde ausgelassen',
  'Dates without a year were taken as the next such day': 'Daten ohne Jahr gelten als der nächste solche Tag',
  'Attached files were left out': 'Angehängte Dateien wurden ausgelassen',
  'Rows above the header were left out': 'Zeilen über der Kopfzeile wurden ausgelassen',
  'The last row is not a task, and was left out': 'Die letzte Zeile ist keine Aufgabe und wurde ausgelassen',
  'Dates that cannot be in the chosen order of day and month were read the other way':
    'Daten, die nicht zur gewählten Reihenfolge von Tag und Monat passen, wurden andersherum gelesen',
  'Lists, sections and statuses that match no status became labels':
    'Listen, Abschnitte und Status, die zu keinem Status passen, wurden zu Labels',
};
