import { sha256 } from '@noble/hashes/sha2.js';
import type { OwnStatement } from '../../messages/activity';
import type { UnmatchedRevoke } from '../../messages/views';
import { toBase64, toUtf8 } from '../../protocol/bytes';
import { parseTrustedJson, stringifyJson } from '../../protocol/json-text';
import type { TransactionJson } from '../../protocol/json-types';
import type { IssuerRecord, PastIssue } from '../../vault/issuer-records';
import { summarise, type Summary } from '../activity/summary';

function pastIssueOf(id: string, json: string, { timestamp, expires }: Summary): PastIssue {
  const { associationType, data = [] } = parseTrustedJson(json) as TransactionJson;
  const entries = data.toSorted((a, b) => (a.key < b.key ? -1 : 1));
  return {
    id,
    associationType: String(associationType),
    timestamp,
    expires,
    data: toBase64(sha256(toUtf8(stringifyJson(entries)))),
  };
}

/** A plain renewal leaves the old proof true for as long as it lasts. Any other change does not. */
const onlyRenews = (later: PastIssue, earlier: PastIssue): boolean =>
  later.data === earlier.data && (later.expires || Infinity) >= (earlier.expires || Infinity);

/**
 * Which issues no longer stand after these statements, oldest first. A revoke counts even if a node refused
 * it, as one does for an issue that was never published.
 */
export function recordAfter(
  record: IssuerRecord | undefined,
  statements: readonly OwnStatement[],
): IssuerRecord {
  const withdrawn = new Set(record?.withdrawn);
  const inActivity = new Set(
    statements.flatMap(({ id, formerly = [] }) => [id, ...formerly.map((old) => old.id)]),
  );
  const standing = new Map(
    Object.entries(record?.standing ?? {}).map(([association, issues]) => [
      association,
      issues.filter(({ id }) => !inActivity.has(id)),
    ]),
  );
  for (const { id, json, status, formerly = [] } of statements) {
    const summary = summarise(json);
    const issue = summary.isRevoke ? undefined : pastIssueOf(id, json, summary);
    const isVoid = status.state === 'refused' || status.state === 'overtaken';
    const kept = (standing.get(summary.association) ?? []).filter((earlier) => {
      // One from a backup may be later than this statement.
      const isLater = !inActivity.has(earlier.id) && earlier.timestamp > summary.timestamp;
      const stays = isLater || (issue !== undefined && (isVoid || onlyRenews(issue, earlier)));
      if (!stays) withdrawn.add(earlier.id);
      return stays;
    });
    const added = issue ? [issue, ...formerly.map((old) => ({ ...issue, id: old.id }))] : [];
    if (status.state === 'overtaken') for (const overtaken of added) withdrawn.add(overtaken.id);
    standing.set(
      summary.association,
      [...kept, ...added].filter((other) => !withdrawn.has(other.id)),
    );
  }
  return {
    withdrawn: [...withdrawn],
    standing: Object.fromEntries([...standing].filter(([, issues]) => issues.length > 0)),
  };
}

/** Revokes of an association that this wallet never issued. The file names ids, so it cannot withdraw for them. */
export function unmatchedRevokes(
  record: IssuerRecord | undefined,
  statements: readonly OwnStatement[],
): UnmatchedRevoke[] {
  const known = new Set(Object.keys(record?.standing ?? {}));
  return statements.flatMap(({ id, json }) => {
    const { association, isRevoke, recipient, timestamp } = summarise(json);
    const isUnmatched = isRevoke && !known.has(association);
    known.add(association);
    return isUnmatched ? { id, recipient, timestamp } : [];
  });
}
