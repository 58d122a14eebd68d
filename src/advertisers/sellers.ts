import { getOrCreate, indexBy } from '../core/collections.js';
import { badInput, CandorError, type InputPath } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { Advertiser } from '../db/prisma.js';
import type { Change } from '../tenants/change.js';
import { requireAdvertiser } from './advertisers.js';
import { blankAdvertiser, saveAdvertisers } from './save-advertisers.js';

/** How a site names an advertiser: by its own id for her, by her name, or by both. */
export interface Seller {
  externalId?: string;
  name?: string;
  /** Who has the product that she is named for, so far. */
  ownerId?: string;
}

const keyOf = ({ externalId, name }: Seller) => (externalId === undefined ? `name ${name}` : `id ${externalId}`);

/** Those who have these names, and after them those who had them once. */
async function queryByNames({ tx, tenantId }: Change, names: string[]): Promise<Map<string, Advertiser[]>> {
  const former = await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT id, was.name FROM advertisers, LATERAL (
      SELECT subject_name AS name, max(market_version) AS version FROM audit_entries
      WHERE tenant_id = ${tenantId}::uuid AND subject_id = advertisers.id AND subject = 'ADVERTISER'
        AND subject_name = ANY(${names}::text[]) GROUP BY subject_name
    ) AS was
    WHERE tenant_id = ${tenantId}::uuid AND status <> 'ARCHIVED' ORDER BY version DESC`;
  const where = { tenantId, OR: [{ name: { in: names } }, { id: { in: former.map(({ id }) => id) } }] };
  const found = indexBy(await tx.advertiser.findMany({ where }), ({ id }) => id);
  const byName = new Map<string, Advertiser[]>();
  for (const { id, name } of [...found.values(), ...former]) getOrCreate(byName, name, () => []).push(found.get(id)!);
  return byName;
}

/** Finds the advertisers whom a site names, and remembers them. Use one for a transaction, or for a whole rehearsal. */
export class SellerBook {
  createdCount = 0;
  readonly #met = new Map<string, Advertiser>();
  /** A rehearsal stores neither of these. */
  readonly #identifiedIds = new Set<string>();
  readonly #newNames = new Set<string>();

  get(seller: Seller): Advertiser | undefined {
    return this.#met.get(keyOf(seller));
  }

  /** Looks for those whom it has not met. Returns the sellers for whom it has made or changed an advertiser. */
  async meet<Named extends Seller>(change: Change, sellers: readonly Named[], { mayCreate }: { mayCreate: boolean }) {
    const unmet = [...indexBy(sellers.filter((seller) => !this.get(seller)).reverse(), keyOf).values()].reverse();
    const { strangers, byName, byExternalId } = await this.#lookUp(change, unmet);
    const revisions = [];
    for (const seller of strangers) {
      if (this.get(seller)) continue;
      const before = this.#recognise(seller, byName, byExternalId);
      if (!before && !mayCreate) continue;
      const known = before ?? blankAdvertiser(change, await this.#freeName(change, seller, byName));
      const after = { ...known, externalId: seller.externalId ?? known.externalId };
      this.#met.set(keyOf(seller), after);
      if (before && seller.externalId === undefined) continue;
      if (seller.externalId !== undefined) this.#identifiedIds.add(after.id);
      if (!before) this.createdCount++;
      if (!before && !this.#met.has(keyOf({ name: after.name }))) this.#met.set(keyOf({ name: after.name }), after);
      revisions.push({ seller, before, after });
    }
    await saveAdvertisers(change, revisions);
    return new Set(revisions.map(({ seller }) => seller));
  }

  /** Takes those whose id or present name settles it, and reads the history of names only for the rest. */
  async #lookUp<Named extends Seller>(change: Change, sellers: Named[]) {
    const { tx, tenantId } = change;
    const labels = sellers.map(({ externalId, name }) => externalId ?? name!);
    const where = { tenantId, OR: [{ externalId: { in: labels } }, { name: { in: labels } }] };
    const found = labels.length > 0 ? await tx.advertiser.findMany({ where }) : [];
    const byExternalId = indexBy(found, ({ externalId }) => externalId);
    const named = indexBy(found, ({ name }) => name);
    for (const seller of sellers) {
      const known = seller.externalId === undefined ? named.get(seller.name!) : byExternalId.get(seller.externalId);
      if (known) this.#met.set(keyOf(seller), known);
    }
    const strangers = sellers.filter((seller) => !this.get(seller));
    const names = strangers.flatMap(({ externalId, name }) => [externalId ?? [], name ?? []].flat());
    const byName = names.length > 0 ? await queryByNames(change, names) : new Map<string, Advertiser[]>();
    return { strangers, byName, byExternalId };
  }

  /**
   * Release 0.2.0 named a seller after her id, and an admin may have renamed her since. A name beside an id counts only
   * if she has the product too: sellers choose their names, and one must not get another's account by that.
   */
  #recognise(
    { externalId, name, ownerId }: Seller,
    byName: Map<string, Advertiser[]>,
    byExternalId: Map<string | null, Advertiser>,
  ): Advertiser | undefined {
    const called = (text: string | undefined) => (text === undefined ? [] : (byName.get(text) ?? []));
    if (externalId === undefined) return byExternalId.get(name!) ?? called(name)[0];
    const hasNoId = (advertiser: Advertiser) =>
      advertiser.externalId === null && !this.#identifiedIds.has(advertiser.id);
    const owner = [...called(externalId), ...called(name)].find(({ id }) => id === ownerId);
    return owner && hasNoId(owner) ? owner : called(externalId).find(hasNoId);
  }

  async #freeName({ tx, tenantId }: Change, seller: Seller, byName: Map<string, Advertiser[]>): Promise<string> {
    const wanted = seller.name ?? seller.externalId!;
    const short = (text: string) => [...text].slice(0, LIMITS.text.value / 2 - 10).join('');
    let name = wanted;
    let isTaken = byName.get(wanted)?.[0]?.name === wanted;
    for (let count = 1; isTaken || this.#newNames.has(name); count++) {
      name = `${short(wanted)} (${short(seller.externalId ?? '')}${count > 1 ? `, ${count}` : ''})`;
      isTaken = (await tx.advertiser.count({ where: { tenantId, name } })) > 0;
    }
    this.#newNames.add(name);
    return name;
  }
}

/** The two ways in which the API names an advertiser. */
export interface NamedAdvertiser {
  advertiserId: string | undefined;
  externalId: string | undefined;
}

export function checkNamedOnce({ advertiserId, externalId }: NamedAdvertiser, path: InputPath): void {
  if ((advertiserId === undefined) === (externalId === undefined))
    throw badInput([...path, 'advertiserId'], 'Give either advertiserId or externalId.');
}

export const unknownExternalId = (path: InputPath) =>
  new CandorError('NOT_FOUND', 'There is no advertiser with this external id.', { inputPath: [...path, 'externalId'] });

/** With `create`, an external id that nobody has makes a new advertiser. */
export async function requireNamed(change: Change, named: NamedAdvertiser, create?: { name: string | undefined }) {
  const { advertiserId, externalId } = named;
  checkNamedOnce(named, ['input']);
  if (advertiserId) return requireAdvertiser(change.tx, change.caller, advertiserId, ['input', 'advertiserId']);
  const [book, seller] = [new SellerBook(), { externalId, ...create }];
  await book.meet(change, [seller], { mayCreate: create !== undefined });
  const advertiser = book.get(seller);
  if (!advertiser) throw unknownExternalId(['input']);
  return advertiser;
}
