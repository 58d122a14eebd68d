import { z } from 'zod';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import type { AuditEntry } from '../db/prisma.js';
import { type Caller, read } from './caller.js';

export type { AuditEntry };

const filter = z.object({ subjectId: input.optional(input.id) });

const newestFirst = pager('audit', z.tuple([keyPart.number, keyPart.int]), (entry: AuditEntry) => [
  Number(entry.marketVersion),
  entry.position,
]);

export function listAuditEntries(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { subjectId } = input.parse(filter, args);
  return newestFirst(args, ({ after, take }) =>
    read(caller, (tx) =>
      tx.auditEntry.findMany({
        where: {
          tenantId: caller.tenant.id,
          subjectId,
          subject: caller.role === 'ADMIN' ? undefined : { not: 'API_KEY' },
          marketVersion: after && { lte: after[0] },
          OR: after && [{ marketVersion: { lt: after[0] } }, { position: { lt: after[1] } }],
        },
        orderBy: [{ marketVersion: 'desc' }, { position: 'desc' }],
        take,
      }),
    ),
  );
}
