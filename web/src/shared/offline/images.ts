/** The server gives a file one of these types only if its bytes say so. */
export const isImage = (contentType: string) => /^image\/(png|jpeg|gif|webp)$/.test(contentType);
