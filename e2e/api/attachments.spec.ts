import { createHash, randomBytes } from 'node:crypto';
import { expect, isHealthy, PROCESSES, test, User } from '../support';
import { attach, bytesOf, getFile, png } from '../support/files';
import { download, upload } from '../support/transfer';

const MIB = 1 << 20;

const taskOf = async (user: User, fields = {}): Promise<string> =>
  (await user.mutate('createTask', { name: 'Plan', ...fields }, '_id'))._id;

test('a saved web page is a file, and a form is not', async ({ user }) => {
  const query = { taskId: await taskOf(user), name: 'page.mhtml' };

  expect(await attach(user, query, 'From: Saved', { 'content-type': 'multipart/related' })).toMatchObject({ size: 11 });
  expect(await attach(user, query, new FormData())).toMatchObject({ status: 400, field: 'file' });
});

test('a file is served whole and by range, under its name, to a token and by its link', async ({ user }) => {
  const taskId = await taskOf(user);
  const image = png(900, 700);
  const file = await attach(user, { taskId, name: 'Plän "1";\r\nX-Evil: 画.png' }, image);
  const name = 'Plän "1"; X-Evil: 画.png';
  expect(file).toMatchObject({ status: 200, name, size: image.length, contentType: 'image/png' });

  const [{ attachments }] = await user.tasks('attachments { _id url }');
  const byLink = await fetch(attachments[0].url);
  expect(Buffer.from(await byLink.arrayBuffer()).equals(image)).toBe(true);
  const disposition = byLink.headers.get('content-disposition')!;
  expect(disposition).toMatch(/^inline; filename="[\w .-]+"; filename\*=UTF-8''[\w%.-]+$/);
  expect(decodeURIComponent(disposition.split("''")[1]!)).toBe(name);

  const ranges = {
    'bytes=5-9': [5, 10],
    'bytes=300000-': [300_000, image.length],
    'bytes=-7': [image.length - 7, image.length],
  };
  for (const [range, [from, to]] of Object.entries(ranges)) {
    const part = await getFile(user, file._id, { range });
    expect([part.status, part.headers.get('content-range')]).toEqual([206, `bytes ${from}-${to! - 1}/${image.length}`]);
    expect(Buffer.from(await part.arrayBuffer()).equals(image.subarray(from, to))).toBe(true);
  }
  expect((await getFile(user, file._id, { range: `bytes=${image.length}-` })).status).toBe(416);
  expect(await bytesOf(getFile(user, file._id, { range: 'bytes=0-1', 'if-range': '"other"' }))).toHaveLength(
    image.length,
  );
  expect((await fetch(file.url, { method: 'HEAD' })).headers.get('content-length')).toBe(String(image.length));
});

test('a stranger, an outsider to the project and a changed link get nothing', async ({ system, user }) => {
  const projectId = (await user.mutate('createProject', { name: 'Ours', isPrivate: true }, '_id'))._id;
  const taskId = await taskOf(user, { projectId });
  const file = await attach(user, { taskId, name: 'Plan.txt' }, 'Secret');

  for (const outsider of [await user.invite('admin'), await User.signUp(system)]) {
    expect((await getFile(outsider, file._id)).status).toBe(404);
    expect(
      (await fetch((await outsider.gql(`{ getAttachmentUrl(_id: "${file._id}") }`)).getAttachmentUrl)).status,
    ).toBe(404);
    expect(await attach(outsider, { taskId, name: 'Theirs' }, 'x')).toMatchObject({ status: 404 });
  }
  expect((await fetch(`${system.url}/attachments/${file._id}`)).status).toBe(401);
  expect((await fetch(file.url.replace(/\.(\d{10})\./, '.9999999999.'))).status).toBe(403);
  expect(await attach(user, { taskId, name: 'Large' }, Buffer.alloc(100 * MIB + 1))).toMatchObject({
    status: 413,
    message: expect.stringContaining('100 MiB'),
  });
});

test(
  'a zip export larger than any other import may be comes back with its files',
  { tag: '@long' },
  async ({ system, user }) => {
    const content = randomBytes(51 * MIB);
    const file = await attach(user, { taskId: await taskOf(user), name: 'Film.mp4' }, content);
    const other = await User.signUp(system);

    expect(await upload(other, await bytesOf(download(user, 'zip')), 'name=tasklane.zip')).toMatchObject({
      status: 200,
      created: 1,
    });

    expect((await bytesOf(getFile(other, file._id))).equals(content)).toBe(true);
  },
);

test(
  'ten uploads and ten downloads of 100 MiB at once come through whole, also to stalled readers',
  { tag: '@long' },
  async ({ system, user }) => {
    test.setTimeout(600_000);
    const pids = PROCESSES.map((name) => system.pid(name));
    const taskId = await taskOf(user);
    const block = randomBytes(MIB);
    const blocks = () => ReadableStream.from(Array<Buffer>(100).fill(block));
    const hashOf = async (stream: AsyncIterable<Uint8Array>) => {
      const hash = createHash('md5');
      for await (const piece of stream) hash.update(piece);
      return hash.digest('hex');
    };
    const first = await attach(user, { taskId, name: 'First' }, blocks());

    const readers = await Promise.all(Array.from({ length: 10 }, () => getFile(user, first._id)));
    const uploads = Promise.all(
      Array.from({ length: 10 }, (_, index) => attach(user, { taskId, name: `${index}` }, blocks())),
    );
    const read = Promise.all(readers.slice(0, 6).map(({ body }) => hashOf(body!)));
    // The other four readers stall meanwhile.
    for (const until = Date.now() + 15_000; Date.now() < until;)
      await user.mutate('updateTask', { _id: taskId, name: `${Date.now()}` }, '_id');
    const resumed = Promise.all(readers.slice(6).map(({ body }) => hashOf(body!)));

    const expected = await hashOf(blocks());
    expect([...(await resumed), ...(await read)]).toEqual(Array(10).fill(expected));
    for (const { _id } of await uploads) expect(await hashOf((await getFile(user, _id)).body!)).toBe(expected);
    expect(PROCESSES.map((name) => system.pid(name))).toEqual(pids);
    expect(await isHealthy(system.url)).toBe(true);
    for (const { _id } of [first, ...(await uploads)]) await user.mutate('deleteAttachment', { _id });
  },
);
