import { refusal } from '../../files/refusal';
import { msg } from '../../protocol/msg';
import type { Ask } from '../questions';
import { type Cell, quoted } from './cell';
import { type Clock, END_OF_DAY, isLocalMidnight, momentOf } from './clock';
import { dateReader } from './dates';

const NEVER =
  /^(0|never|none|no expiry|permanent|nooit|onbeperkt|nie|niemals|unbefristet|jamais|nunca|mai)$/i;
/** Outside these, the protocol takes a time for seconds or microseconds. */
const [EARLIEST, LATEST] = [10 ** 11, 10 ** 14 - 1];

/** Databases and spreadsheets add 00:00 to a plain date, which would cut a day off. */
function settleClock(cell: Cell, clock: Clock | undefined, ask: Ask): Clock | undefined {
  if (!clock || !isLocalMidnight(clock)) return clock ?? END_OF_DAY;
  const answer = ask('midnight', () => ({
    prompt: msg('When does an expiry such as {cell} fall?', quoted(cell)),
    labels: { end: msg('At the end of that day'), start: msg('At the start of that day') },
  }));
  return answer && (answer === 'end' ? END_OF_DAY : clock);
}

export function expiryReader(cells: Cell[], ask: Ask): (cell: Cell) => Date | bigint | undefined {
  const readDate = dateReader(cells, ask);
  return (cell) => {
    if (NEVER.test(cell.text)) return 0n;
    const date = readDate(cell);
    if (typeof date !== 'object') return date;
    const clock = settleClock(cell, date.clock, ask);
    const moment = momentOf(date.day, clock ?? END_OF_DAY);
    if (moment.getTime() > LATEST)
      throw refusal(msg('{cell} is too far ahead. For no expiry, leave the cell empty.', quoted(cell)));
    if (moment.getTime() < EARLIEST) {
      throw refusal(
        msg(
          '{cell} is too long ago, and may stand for an empty date. For no expiry, leave the cell empty.',
          quoted(cell),
        ),
      );
    }
    return clock && moment;
  };
}
