import { replaceOperatorKey } from '../tenants/operator-key.js';
import { withDatabase } from './with-database.js';

export async function replaceKey(): Promise<void> {
  if (process.env.CANDOR_OPERATOR_KEY) {
    throw new Error(
      'CANDOR_OPERATOR_KEY is set, and a server takes no other. Give it a new value and restart, or unset it.',
    );
  }
  await withDatabase(async (platform) => {
    console.log(await replaceOperatorKey(platform));
    console.error('This is the new operator key, shown only this once. The old one stops working within a second.');
  });
}
