/** How a mention or an attached file's link ends: with the part that nobody sees. */
export const HIDDEN_TARGET = String.raw`\]\((?:user:|/attachments/)[\w-]{1,100}\)`;
