const LANGUAGES =
  'en nl de de-AT fr es it pt ca da sv nb fi is pl cs sk sl hr hu ro bg el tr ru uk et lv lt ga'.split(' ');

/** What Windows and older programs write, and `Intl` does not. */
const OTHER_SPELLINGS: [string, number][] = [
  ['mrz', 3],
  ['maerz', 3],
];

/** Lower case, without accents or points. */
export const fold = (word: string): string =>
  word
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .toLowerCase();

interface Words {
  months: Map<string, Set<number>>;
  weekdays: Set<string>;
}

function collect(languages: string[]): Words {
  const words: Words = { months: new Map(), weekdays: new Set() };
  const addMonth = (name: string, month: number): unknown =>
    /^\p{L}+$/u.test(name) && words.months.set(name, (words.months.get(name) ?? new Set()).add(month));
  for (const language of languages) {
    for (const style of ['long', 'short'] as const) {
      // Several languages bend a month's name when a day goes with it.
      const formats = (
        [
          { weekday: style },
          { day: 'numeric' },
          { day: 'numeric', year: 'numeric', weekday: style },
          {},
        ] as const
      ).map((more) => new Intl.DateTimeFormat(language, { month: style, timeZone: 'UTC', ...more }));
      for (let month = 1; month <= 12; month++) {
        const parts = formats.flatMap((format) => format.formatToParts(Date.UTC(2030, month - 1, 1)));
        for (const { type, value } of parts) {
          if (type === 'month') addMonth(fold(value).replace(/^(de |d’)/, ''), month);
          if (type === 'weekday') words.weekdays.add(fold(value).replace(/-.*/, ''));
        }
      }
    }
  }
  for (const [name, month] of OTHER_SPELLINGS) addMonth(name, month);
  return words;
}

let english: Words | undefined;
let european: Words | undefined;
const allWords = (): Words => (european ??= collect(LANGUAGES));

let beginnings: Map<string, Set<number>> | undefined;

function collectBeginnings(): Map<string, Set<number>> {
  const found = new Map<string, Set<number>>();
  for (const [name, months] of allWords().months) {
    for (let length = 3; length < name.length; length++) {
      const start = name.slice(0, length);
      found.set(start, new Set([...(found.get(start) ?? []), ...months]));
    }
  }
  return found;
}

/** The months, from 1, that a word can mean. "Listopad" is November in Polish and October in Croatian. */
export function monthsNamed(word: string): number[] {
  if (!/^[\p{L}\p{M}]{2,20}$/u.test(word)) return [];
  const name = fold(word);
  const months =
    (english ??= collect(['en'])).months.get(name) ??
    allWords().months.get(name) ??
    (beginnings ??= collectBeginnings()).get(name);
  return [...(months ?? [])].sort((one, other) => one - other);
}

export const isWeekday = (word: string): boolean =>
  allWords().weekdays.has(fold(word)) || /^(tues|thur|thurs)$/i.test(word);

export const isCalendarWord = (word: string): boolean =>
  monthsNamed(word).length > 0 || (word.length > 1 && isWeekday(word));
