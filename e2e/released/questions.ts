/** All that release a8e1587 could say of its data. Tasks in the trash are left out, since they expire. */
export const EVERYTHING = `{
  me { _id name email locale timeZone organizations { _id name role } }
  getMembers { _id name email role }
  getProjects(includeArchived: true) { _id name color isArchived }
  getTasks(sortBy: [{ field: name, method: asc }]) {
    total
    data {
      _id name description status isCompleted position priority dueDate recurrence remindAt labels version
      createdAt updatedAt completedAt commentCount project { _id } assignee { _id }
      checklist { _id text isDone }
      comments { _id text createdAt authorName author { _id } }
      activity { at field from to actor { _id } }
    }
  }
}`;
