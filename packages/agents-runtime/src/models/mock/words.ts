const COMMON_WORDS = new Set(
  `about after agent all also and another answer any are ask assistant been before but call can could
  delegate did does each for from function get give given had has have help her here him his how into its just
  know let like look make many may message more much need not now off one only other our out over please question
  request result return she should show some specialist sub task tell than that the their them then there these
  they this those tool transfer use user very want was were what when where which who why will with would you your`.split(
    /\s+/,
  ),
);

/** The words of a text that carry its meaning, cut to stems so that "booking" finds `bookFlights`. */
export function meaningfulWords(text: string): Set<string> {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}{3,}/gu) ?? [];
  const stems = words.filter((word) => !COMMON_WORDS.has(word) && !COMMON_WORDS.has(word.replace(/s$/, '')));
  return new Set(stems.map(stem));
}

/** The words that begin with a capital in mid-sentence, with neighbours joined: "New York". */
export function namesIn(text: string): string[] {
  const names = text.match(/(?<=[\p{L}\d,:] +["'“]?)\p{Lu}[\p{L}\d-]+(?: \p{Lu}[\p{L}\d-]+)*/gu) ?? [];
  const opening = /^\s*(\p{Lu}[\p{L}-]+(?: \p{Lu}[\p{L}-]+)*)[\s?.!]*$/u.exec(text)?.[1];
  return opening ? [opening] : names;
}

function stem(word: string): string {
  return word
    .replace(/(?<=...)ies$/, 'y')
    .replace(/(?<=..[^s])s$/, '')
    .replace(/(?<=...)(ing|ed|e)$/, '');
}
