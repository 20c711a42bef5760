import * as v from 'valibot';

const pastIssueSchema = v.strictObject({
  id: v.string(),
  associationType: v.string(),
  timestamp: v.number(),
  expires: v.number(),
  /** A hash of its data. */
  data: v.string(),
});

/** By address: what an issuer file needs, and the activity may no longer have. It goes into backups. */
export const issuerRecordsSchema = v.record(
  v.string(),
  v.strictObject({
    withdrawn: v.array(v.string()),
    /** By association, the issues that still stand, so that a later revoke can name them. */
    standing: v.record(v.string(), v.array(pastIssueSchema)),
  }),
);

export type PastIssue = v.InferOutput<typeof pastIssueSchema>;
export type IssuerRecords = v.InferOutput<typeof issuerRecordsSchema>;
export type IssuerRecord = IssuerRecords[string];

/** Loses nothing of either. */
export function mergeIssuerRecords(existing: IssuerRecords, additions: IssuerRecords): IssuerRecords {
  const merged = { ...existing };
  for (const [address, added] of Object.entries(additions)) {
    const known = existing[address] ?? { withdrawn: [], standing: {} };
    const withdrawn = new Set([...known.withdrawn, ...added.withdrawn]);
    const standing = Object.keys({ ...known.standing, ...added.standing }).flatMap(
      (association): [string, PastIssue[]][] => {
        const issues = [
          ...(known.standing[association] ?? []),
          ...(added.standing[association] ?? []),
        ].filter(({ id }) => !withdrawn.has(id));
        return issues.length > 0
          ? [[association, [...new Map(issues.map((issue) => [issue.id, issue])).values()]]]
          : [];
      },
    );
    merged[address] = { withdrawn: [...withdrawn], standing: Object.fromEntries(standing) };
  }
  return merged;
}
