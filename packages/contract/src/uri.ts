const URI = /^[\w\-.~:/?#[\]@!$&'()*+,;=%]+$/;

/**
 * An absolute URL in ASCII. One that is already so stays as it is. One that is written as a browser shows it gets a
 * Punycode host and percent-encoding.
 */
export function toUri(given: string): string | undefined {
  const text = given.trim();
  // On Node 20, URL.canParse starts to refuse hosts such as café.example once it has been called often.
  let url: URL;
  try {
    url = new URL(text);
  } catch {
    return undefined;
  }
  if (URI.test(text)) return text;
  // The parser would silently drop a line break, turn a backslash into a slash, and supply missing slashes.
  if (/[\p{Cc}\\]/u.test(text) || !/^\w+:\/\/[^/]/.test(text)) return undefined;
  const uri = url.href.replace(/[|^`{}]/g, encodeURIComponent);
  return URI.test(uri) ? uri : undefined;
}
