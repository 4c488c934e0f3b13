import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import type { Json } from '../support';
import { seeded } from '../support/seeded';
import { expect, test, type User } from './support/fixtures';
import { type Fate, unreliableNetwork } from './support/network';
import { VIEWS } from './support/views';
import { storedTasks } from './support/work';

const SEEDS = (process.env.SIMULATION_SEEDS ?? '1,2').split(',').map(Number);
const STEPS = 180;
const FIELDS = `projectId columnId parentId subtaskCount doneSubtaskCount assigneeIds number position priority labels version
  commentCount watcherIds deletedAt checklist { text }`;
const FATES: Fate[] = ['lost', 'answerLost', 'deliveredTwice', ...Array<Fate>(12).fill('delivered')];

async function bundleHeadlessApp() {
  const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
  const bundle = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@': path('../../web/src') } },
    build: {
      write: false,
      rolldownOptions: { input: path('support/headless-app.ts'), output: { codeSplitting: false } },
    },
  });
  return (bundle as Rolldown.RolldownOutput).output[0].code;
}

/** Runs in the page. Makes one edit of what the page shows, and returns the text that must never be lost. */
function editSomething({ dice, text, people }: { dice: number[]; text: string; people: string[] }) {
  const { work, lists, projects, trashedProjects } = window.app;
  const pick = <T>(choices: readonly T[]) => choices[dice.pop()! % choices.length];
  const task = pick([...lists.todo.tasks, ...lists.review.tasks, ...lists.done.tasks, ...lists.inProjects.tasks]);
  const status = pick(['todo', 'review', 'done'] as const);
  const trashed = pick(lists.trash.tasks);
  const project = pick(projects)?._id;
  const other = pick([...lists.todo.tasks, ...lists.inProjects.tasks])?._id ?? 'none';
  const columns = work.columnsOf(projects.find(({ _id }) => _id === task?.projectId));
  const column = pick(columns);
  const trashedProject = pick(trashedProjects)?._id;
  const kept = (_: unknown) => text;

  const create = () => kept(work.createTask({ name: text, description: text, status }));
  if (!task) return create();
  return pick<() => string | undefined>([
    create,
    () => kept(work.addComment(task._id, text)),
    () => kept(work.addChecklistItem(task._id, { text, isDone: false })),
    () =>
      kept(
        work.updateTask(task._id, {
          description: `${task.description} ${text}`,
          previousDescription: task.description,
        }),
      ),
    () => void work.updateTask(task._id, { name: pick(['Café', 'Tea']), priority: pick(['urgent', 'low'] as const) }),
    () =>
      void work.updateTask(task._id, {
        isCompleted: !task.isCompleted,
        dueDate: pick(['2027-01-31', '2027-02-01', null]),
      }),
    () => void work.updateTask(task._id, { [pick(['addLabels', 'removeLabels'])]: ['red'] }),
    () => void work.moveTask(task._id, { _id: status, status }, pick([null, ...lists[status].tasks])?._id ?? null),
    () =>
      void pick([
        () => work.updateTask(task._id, { parentId: pick([other, other, null]) }),
        () => work.updateTask(task._id, { [pick(['addAssigneeIds', 'removeAssigneeIds'])]: [pick(people)] }),
        () => work.setRelation(task._id, other, pick(['blocks', 'blocked_by', 'relates', null] as const)),
        () => work.duplicateTask(task._id, 'Copy'),
        () => work.watchTask(task._id, pick([true, false])),
        () =>
          work.editTasks({
            updates: [...new Set([task._id, other])].map((_id) => ({ _id, status, addLabels: ['blue'] })),
          }),
        () => work.updateLabel('blue', { newName: 'red' }),
      ])(),
    () =>
      void (
        task.projectId &&
        pick([
          () => work.setColumn(task.projectId!, `own${dice[0] % 3}`, { name: 'Own', status, afterId: column._id }),
          () => work.deleteColumn(task.projectId!, task.columnId, column._id),
          () => work.moveTask(task._id, column, null),
        ])()
      ),
    () => void (trashed && pick([true, false]) ? work.restoreTask(trashed._id) : work.deleteTask(task._id)),
    () =>
      void (project
        ? work.updateTask(task._id, { projectId: pick([project, project, null]) })
        : work.createProject({ name: 'First' })),
    () =>
      void (
        project &&
        pick([
          () => work.createProject({ name: 'Another', isPrivate: pick([true, false]) }),
          () => work.updateProject(project, { isPrivate: pick([true, false]) }),
          () => work.setProjectMember(project, pick(people), pick(['edit', 'read', null] as const)),
          () => (trashedProject ? work.restoreProject(trashedProject) : work.deleteProject(project)),
        ])()
      ),
  ])();
}

/** Brings back every deleted project, and lets the owner into every private one. */
async function uncoverEverything(owner: User, other: User) {
  for (const user of [owner, other]) {
    for (const { _id, access } of (await user.gql('{ getProjects(inTrash: true) { _id access } }')).getProjects) {
      if (access === 'edit') await user.mutate('restoreProject', { _id }, '_id');
    }
  }
  for (const { _id } of (await owner.gql('{ getJoinableProjects { _id } }')).getJoinableProjects) {
    await owner.mutate('joinProject', { _id }, '_id');
  }
}

const started = (page: Page) => page.waitForFunction(() => window.app?.status);

for (const seed of SEEDS) {
  const tag = seed === SEEDS[0] ? [] : ['@long'];
  test(
    `clients that edit at random through outages and repeats end equal to the server (seed ${seed})`,
    { tag },
    async ({ ann, device }) => {
      const script = await bundleHeadlessApp();
      const random = seeded(seed);
      const fates = seeded(seed + 1);
      const ben = await ann.invite();

      // Ann has two devices, and Ben one with two tabs.
      const clients = [];
      for (const [user, tabs] of [
        [ann, 1],
        [ann, 1],
        [ben, 2],
      ] as const) {
        // A page that the test serves counts as foreign to the machine that the gateway runs on.
        const context = await device(user, { permissions: ['local-network-access'] });
        const network = await unreliableNetwork(context);
        network.fateOf = () => fates.pick(FATES);
        await context.route('**/headless.js', (route) =>
          route.fulfill({ contentType: 'text/javascript', body: script }),
        );
        await context.route('**/headless', (route) =>
          route.fulfill({ contentType: 'text/html', body: '<script type="module" src="/headless.js"></script>' }),
        );
        for (let tab = 0; tab < tabs; tab++) {
          const page = await context.newPage();
          await page.goto('/headless');
          await started(page);
          clients.push({ page, network, user });
        }
      }

      const written: string[] = [];
      for (let step = 0; step < STEPS; step++) {
        const { page, network } = random.pick(clients);
        const roll = random.below(100);
        if (roll < 6) await network.cut();
        else if (roll < 20) await network.mend();
        else if (roll < 23) await page.reload().then(() => started(page));
        else {
          const dice = Array.from({ length: 16 }, () => random.below(1e6));
          const text = await page.evaluate(editSomething, { dice, text: `<${step}>`, people: [ann.id, ben.id] });
          if (text) written.push(text);
        }
      }

      for (const { network } of clients) {
        network.fateOf = () => 'delivered';
        await network.mend();
      }
      for (const { page } of clients) {
        await expect
          .poll(() => page.evaluate(() => window.app.status), { timeout: 30_000 })
          .toMatchObject({ connection: 'live', waiting: 0 });
      }

      for (const { page, user } of clients) {
        const { getProjects } = await user.gql(
          '{ getProjects { _id isPrivate access members { userId access } columns { _id status } } }',
        );
        const { getTaskLinks } = await user.gql('{ getTaskLinks { taskId otherId kind } }');
        await expect.poll(() => page.evaluate(() => window.app.links)).toMatchObject(getTaskLinks);
        await expect.poll(() => page.evaluate(() => window.app.projects)).toMatchObject(getProjects);
        for (const [name, view] of Object.entries(VIEWS)) {
          const tasks = await storedTasks(user, view, FIELDS);
          const expected = { total: tasks.length, tasks: tasks.map(({ comments, ...task }) => task) };
          await expect.poll(() => page.evaluate((name) => window.app.lists[name], name), name).toMatchObject(expected);
        }
      }

      await uncoverEverything(ann, ben);
      const stored = [...(await storedTasks(ann, {}, FIELDS)), ...(await storedTasks(ann, VIEWS.trash, FIELDS))];
      const { getProjects } = await ann.gql('{ getProjects { _id columns { _id status } } }');
      for (const { projectId, columnId, status } of stored.filter((task) => task.projectId)) {
        expect(getProjects.find(({ _id }: Json) => _id === projectId).columns).toContainEqual({
          _id: columnId,
          status,
        });
      }
      const refused = await Promise.all(clients.map(({ page }) => page.evaluate(() => window.app.refused)));
      const survivors = JSON.stringify([stored, refused]);
      expect(written.length).toBeGreaterThan(STEPS / 5);
      expect(written.filter((text) => !survivors.includes(text))).toEqual([]);
      const comments = stored.flatMap((task) => task.comments.map(({ text }) => text));
      expect(comments).toEqual([...new Set(comments)]);
    },
  );
}
