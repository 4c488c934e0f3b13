// For mongosh, on each member's own host: forms the replica set, then gives each service a user that reaches only
// its own database. It throws while it is too early, and can be repeated.
/* global db, process, require, rs */
/* eslint-disable @typescript-eslint/no-require-imports -- mongosh has no import statement. */
const secrets = process.env.MONGO_SECRETS ?? '/secrets/mongodb';
const members = process.env.MONGO_MEMBERS.split(',');
const passwordOf = (user) => require('fs').readFileSync(`${secrets}/${user}`, 'utf8').trim();

if (!db.hello().setName && members[0].split(/[.:]/)[0] === require('os').hostname()) {
  rs.initiate({ _id: 'rs0', members: members.map((host, _id) => ({ _id, host })) });
}

const { primary, me, isWritablePrimary } = db.hello();
if (!primary || (primary === me && !isWritablePrimary)) {
  throw new Error('The replica set has no primary yet');
}

if (isWritablePrimary) {
  const admin = db.getSiblingDB('admin');
  try {
    admin.auth('root', passwordOf('root'));
  } catch {
    // MongoDB allows this without a password only from its own host, and only while there is no user at all.
    admin.createUser({ user: 'root', pwd: passwordOf('root'), roles: ['root'] });
    admin.auth('root', passwordOf('root'));
  }

  for (const name of ['tasklane_auth', 'tasklane_tasks', 'tasklane_comms']) {
    const own = db.getSiblingDB(name);
    if (!own.getUser(name)) {
      // dbAdmin is for collMod, with which a service sets up its collections.
      own.createUser({ user: name, pwd: passwordOf(name), roles: ['readWrite', 'dbAdmin'] });
    }
  }
}
