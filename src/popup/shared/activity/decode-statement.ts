import type { OwnStatement } from '../../../messages/activity';
import { readSignedTransaction } from '../../../protocol/json-read';
import { parseTrustedJson } from '../../../protocol/json-text';
import type { Signing } from './own-statements';

export const decodeStatement = (statement: OwnStatement): Signing => ({
  ...statement,
  transaction: readSignedTransaction(parseTrustedJson(statement.json)).transaction,
});
