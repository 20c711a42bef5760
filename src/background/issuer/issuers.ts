import type { OwnStatement } from '../../messages/activity';
import type { OwnIssuerContents } from '../../messages/views';
import { parseIssuerText } from '../../proof/issuer-text';
import { type Address, networkOf } from '../../protocol/address';
import { descriptionsOn, wordsOf } from '../../protocol/description';
import { type IssuerRecord, type IssuerRecords, mergeIssuerRecords } from '../../vault/issuer-records';
import type { ActivityLog } from '../activity/log';
import { statementsIn } from '../activity/statements';
import { summarise } from '../activity/summary';
import type { Database } from '../storage/database';
import { type Alongside, type StoreName, together, updateState } from '../storage/write';
import { recordAfter, unmatchedRevokes } from './withdrawals';

/** What each of the wallet's addresses has withdrawn: from its activity, and from what was kept of deleted activity. */
export class Issuers {
  constructor(
    private readonly database: Database,
    private readonly log: ActivityLog,
  ) {}

  private async read(address: string): Promise<[IssuerRecord | undefined, OwnStatement[]]> {
    const [records, entries] = await Promise.all([this.database.state('issuers'), this.log.all()]);
    return [records[address], await statementsIn(this.log, entries, address)];
  }

  /** What the wallet has signed as this address, oldest first. */
  async statementsOf(address: string): Promise<OwnStatement[]> {
    const [record, statements] = await this.read(address);
    const withdrawn = new Set(record?.withdrawn);
    return statements.map((statement) =>
      withdrawn.has(statement.id) ? { ...statement, isWithdrawn: true } : statement,
    );
  }

  async all(): Promise<IssuerRecords> {
    const own = (await this.log.all())
      .filter(({ kind }) => kind === 'transactions')
      .map(({ preview }) => summarise(preview).sender);
    const records = await this.database.state('issuers');
    for (const address of new Set(own)) records[address] = recordAfter(...(await this.read(address)));
    return records;
  }

  /** What this wallet would put in the address's issuer file. Only the types that it has issued are described. */
  async contentsOf(address: Address): Promise<OwnIssuerContents> {
    const [known, { types }] = await Promise.all([this.read(address), this.database.state('names')]);
    const { withdrawn, standing } = recordAfter(...known);
    const issued = new Set(
      Object.values(standing).flatMap((issues) => issues.map(({ associationType }) => associationType)),
    );
    const descriptions = descriptionsOn(types, networkOf(address)).filter(({ associationType }) =>
      issued.has(associationType),
    );
    return { withdrawn, descriptions: descriptions.map(wordsOf), unmatched: unmatchedRevokes(...known) };
  }

  /** Deletes entries for good, except those that the wallet still sends or follows. Their withdrawals stay. */
  async deleteActivity(ids: readonly string[], now: number): Promise<void> {
    const unfinished = new Set((await this.log.unfinished(now)).map(({ id }) => id));
    const stores: StoreName[] = ['activity', 'signedItems', 'statuses'];
    const deletion: Alongside = {
      stores,
      work: async (write) => {
        await Promise.all(
          ids.flatMap((id) =>
            unfinished.has(id) ? [] : stores.map((name) => write.objectStore(name).delete(id)),
          ),
        );
      },
    };
    await this.log.write(together(keepIssuerRecords(await this.all()), deletion));
  }
}

export function keepIssuerRecords(records: IssuerRecords): Alongside {
  return {
    stores: ['state'],
    work: (write) => updateState(write, 'issuers', (known) => mergeIssuerRecords(known, records)),
  };
}

/** After an issuer file is signed: its site is the address's, and none of its withdrawals can be lost again. */
export function recordIssuerText(text: string): Alongside {
  const { site, address, withdrawn } = parseIssuerText(text);
  return together(keepIssuerRecords({ [address]: { withdrawn: [...withdrawn], standing: {} } }), {
    stores: ['state'],
    work: (write) =>
      updateState(write, 'settings', ({ issuerSites, formerIssuerSites, ...settings }) => {
        const former = [...(formerIssuerSites?.[address] ?? []), issuerSites?.[address] ?? site];
        return {
          ...settings,
          issuerSites: { ...issuerSites, [address]: site },
          formerIssuerSites: { ...formerIssuerSites, [address]: former.filter((other) => other !== site) },
        };
      }),
  });
}
