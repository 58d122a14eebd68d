import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { Client, type ClientOptions } from './client.js';

export interface ExportOptions extends ClientOptions {
  format?: string;
  output?: string;
  advertiser?: string;
  slotSet?: string;
}

async function saveWhole(body: AsyncIterable<Uint8Array>, path: string): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await pipeline(body, createWriteStream(partial));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function exportData(
  what: string,
  { url, key, format, output, advertiser, slotSet, ...filters }: ExportOptions,
): Promise<void> {
  const client = new Client({ url, key });
  const parameters = new URLSearchParams(filters as Record<string, string>);
  if (advertiser !== undefined) parameters.set('advertiserId', (await client.advertiserId(advertiser))!);
  if (slotSet !== undefined) parameters.set('slotSetId', await client.slotSetId(slotSet));
  const extension = format ?? (output?.endsWith('.jsonl') ? 'jsonl' : 'csv');

  const response = await client.fetch(`/export/${encodeURIComponent(what)}.${extension}?${parameters.toString()}`);
  if (!response.ok || !response.body) return client.dataOf(response);
  try {
    await (output ? saveWhole(response.body, output) : pipeline(response.body, process.stdout, { end: false }));
  } catch (cause) {
    throw new Error(`The export is not complete: ${(cause as Error).message}`, { cause });
  }
}
