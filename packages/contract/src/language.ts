/** The known language that an `Accept-Language` header weighs highest. A region, as in `es-MX`, is ignored. */
export function preferredLanguage(header: string | undefined, known: string[]): string | undefined {
  const wishes = (header ?? '')
    .toLowerCase()
    .split(',')
    .map((wish) => {
      const [tag = '', weight = 'q=1'] = wish.split(';').map((part) => part.trim());
      return { language: tag.split('-')[0] ?? '', weight: Number(weight.slice(2)) };
    });
  return wishes
    .filter(({ language, weight }) => known.includes(language) && weight > 0)
    .sort((a, b) => b.weight - a.weight)[0]?.language;
}
