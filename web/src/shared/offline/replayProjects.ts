import type { ProjectAccess } from '@/shared/api/generated/graphql';
import { STANDARD_COLUMNS } from './columns';
import { type Column, type ColumnChanges, orKeep, type Project, type QueuedEdit } from './model';

// As for tasks, each step must also give the right result on a copy that already holds the edit.

function withMember(project: Project, userId: string, access: ProjectAccess | null): Project {
  const { members } = project;
  if (!access) return { ...project, members: members.filter((member) => member.userId !== userId) };
  return members.some((member) => member.userId === userId)
    ? { ...project, members: members.map((member) => (member.userId === userId ? { userId, access } : member)) }
    : { ...project, members: [...members, { userId, access }] };
}

function withColumn(columns: Column[], _id: string, { name, status, wipLimit, afterId, isFirst }: ColumnChanges) {
  const place = columns.findIndex((column) => column._id === _id);
  const before = columns[place];
  const newStatus = status ?? before?.status;
  // Someone else has deleted it.
  if (!newStatus) return columns;
  const column = {
    _id,
    name: name ?? before?.name ?? null,
    status: newStatus,
    wipLimit: orKeep(wipLimit, before?.wipLimit) ?? null,
  };
  const others = columns.filter((other) => other !== before);
  const asked = others.findIndex((other) => other._id === afterId) + 1;
  return others.toSpliced(isFirst ? 0 : asked || (before ? place : others.length), 0, column);
}

/** Undefined if the edit takes the project out of its author's sight. */
function applyEdit(project: Project, { edit, userId, at }: QueuedEdit): Project | undefined {
  switch (edit.kind) {
    case 'updateProject': {
      const { name, color, isArchived, isPrivate } = edit.fields;
      return {
        ...(isPrivate ? withMember(project, userId, 'edit') : project),
        name: name ?? project.name,
        color: orKeep(color, project.color),
        isArchived: isArchived ?? project.isArchived,
        isPrivate: isPrivate ?? project.isPrivate,
      };
    }
    case 'setProjectMember': {
      const changed = withMember(project, edit.memberId, edit.access);
      if (edit.memberId !== userId || !project.isPrivate) return changed;
      return edit.access ? { ...changed, access: edit.access } : undefined;
    }
    case 'deleteProject':
      return { ...project, deletedAt: project.deletedAt ?? at };
    case 'restoreProject':
      return { ...project, deletedAt: null };
    case 'setColumn':
      return { ...project, columns: withColumn(project.columns, edit.columnId, edit.fields) };
    case 'deleteColumn':
      return { ...project, columns: project.columns.filter(({ _id }) => _id !== edit.columnId) };
    default:
      return project;
  }
}

function createdBy({ edit, userId }: QueuedEdit, projects: Project[]): Project | undefined {
  const blank = { isArchived: false, access: 'edit', deletedAt: null } as const;
  if (edit.kind === 'duplicateProject') {
    const original = projects.find(({ _id }) => _id === edit.originalId);
    if (!original) return undefined;
    const members = original.isPrivate ? withMember(original, userId, 'edit').members : [];
    return { ...original, ...blank, _id: edit.projectId, name: edit.fields.name, members };
  }
  if (edit.kind !== 'createProject') return undefined;
  const { name, color = null } = edit.fields;
  const isPrivate = edit.fields.isPrivate ?? false;
  const members: Project['members'] = isPrivate ? [{ userId, access: 'edit' }] : [];
  return { ...blank, _id: edit.projectId, name, color, isPrivate, members, columns: STANDARD_COLUMNS };
}

export function replayProjects(known: Project[], waiting: QueuedEdit[]) {
  return waiting.reduce((projects, queued): Project[] => {
    const { edit } = queued;
    if (!('projectId' in edit)) return projects;
    const created = !projects.some(({ _id }) => _id === edit.projectId) && createdBy(queued, projects);
    if (created) return [...projects, created];
    return projects.flatMap((project) =>
      project._id === edit.projectId ? (applyEdit(project, queued) ?? []) : project,
    );
  }, known);
}
