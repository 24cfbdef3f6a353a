/** A path on whichever host the customer reached, under any prefix that the public URL has. */
export const localPath = (publicUrl: string, path: string): string => new URL(publicUrl + path).pathname;
