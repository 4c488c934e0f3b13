import type { ProjectAccess } from '@/shared/api/generated/graphql';
import type { Project, QueuedEdit } from './model';
import { orKeep } from './replay';

// As for tasks, each step must also give the right result on a copy that already holds the edit.

function withMember(project: Project, userId: string, access: ProjectAccess | null): Project {
  const { members } = project;
  if (!access) return { ...project, members: members.filter((member) => member.userId !== userId) };
  return members.some((member) => member.userId === userId)
    ? { ...project, members: members.map((member) => (member.userId === userId ? { userId, access } : member)) }
    : { ...project, members: [...members, { userId, access }] };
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
    default:
      return project;
  }
}

export function replayProjects(known: Project[], waiting: QueuedEdit[]) {
  return waiting.reduce((projects, queued): Project[] => {
    const { edit, userId } = queued;
    if (!('projectId' in edit)) return projects;
    if (edit.kind === 'createProject' && !projects.some(({ _id }) => _id === edit.projectId)) {
      const { name, color = null } = edit.fields;
      const isPrivate = edit.fields.isPrivate ?? false;
      const members: Project['members'] = isPrivate ? [{ userId, access: 'edit' }] : [];
      return [
        ...projects,
        { _id: edit.projectId, name, color, isArchived: false, isPrivate, members, access: 'edit', deletedAt: null },
      ];
    }
    return projects.flatMap((project) =>
      project._id === edit.projectId ? (applyEdit(project, queued) ?? []) : project,
    );
  }, known);
}
