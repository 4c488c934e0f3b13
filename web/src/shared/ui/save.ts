/** Has the browser download what is at this address of the app. */
export const saveFrom = (href: string, name: string) =>
  Object.assign(document.createElement('a'), { href, download: name }).click();

export function saveBlob(content: Blob, name: string) {
  // Under its own type, a page or a drawing with a script would run in the app's origin if it were opened.
  const href = URL.createObjectURL(content.slice(0, content.size, 'application/octet-stream'));
  saveFrom(href, name);
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
