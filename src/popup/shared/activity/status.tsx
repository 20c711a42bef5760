import type { ReactElement } from 'react';
import type { StatusCounts, TransactionStatus } from '../../../messages/views';
import { formatCount } from '../../../ui/wording/words';

const STATES: Record<TransactionStatus['state'], { word: string; tone: string }> = {
  confirmed: { word: 'Confirmed', tone: 'tone-good' },
  submitted: { word: 'Submitted', tone: 'tone-info' },
  signed: { word: 'Signed', tone: '' },
  refused: { word: 'Refused', tone: 'tone-serious' },
  'too-old': { word: 'Too old', tone: 'tone-warning' },
};

export function StatusBadge({ status }: { status: TransactionStatus }): ReactElement {
  const { word, tone } = STATES[status.state];
  return (
    <span className={`badge ${tone}`}>
      {word}
      {status.state === 'confirmed' && ` in block ${formatCount(status.height)}`}
    </span>
  );
}

export function StatusCountBadges({ counts }: { counts: StatusCounts }): ReactElement {
  return (
    <span className="buttons">
      {Object.entries(STATES).map(([state, { word, tone }]) => {
        const count = counts[state as keyof StatusCounts];
        return (
          count > 0 && (
            <span key={state} className={`badge ${tone}`}>
              {formatCount(count)} {word.toLowerCase()}
            </span>
          )
        );
      })}
    </span>
  );
}

/** Says no more than the wallet knows. */
export function explainStatus(status: TransactionStatus): string {
  switch (status.state) {
    case 'signed':
      return 'Signed, and not known to be on the chain.';
    case 'submitted':
      return 'A node has taken it. It counts once it is in a block.';
    case 'confirmed':
      return 'It is on the chain.';
    case 'refused':
      return `The node refused it: “${status.message}” To change anything, such as the fee, sign a new one.`;
    case 'too-old':
      return `${status.message} To go on, sign a new one.`;
  }
}
