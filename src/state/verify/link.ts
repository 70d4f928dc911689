import { quoted, sameName } from '../../core/errors.ts';
import { listed } from '../../core/formats/text.ts';
import { type Link, linkProblem } from '../links/link.ts';
import type { Attempt } from '../links/open-linked.ts';
import { pack, unpack } from '../links/packed.ts';
import { shownRecord, showRecord, showTask, useVisit } from './keeper.ts';
import { liveKey, showLiveKey } from './live/link.ts';
import { readRecord, writeRecord } from './record.ts';
import { TASKS } from './settings.ts';

const LONGEST_KEY = 500_000;
const MOST_NAMED = 8;
const NOT_AS_SENT = 'What Verify shows may not be what was sent.';

export async function verifyLink(): Promise<Link> {
  const record = await shownRecord();
  return { task: record.settings.task, verify: pack(writeRecord(record)), live: liveKey() };
}

export const isVisiting = (): boolean => useVisit.getState().visit !== undefined;

export async function filesToSend(): Promise<string | undefined> {
  const { model, logs } = await shownRecord();
  const files = [...(model?.files ?? []), ...Object.values(logs.files)];
  const names = new Set(files.flatMap((file) => file?.name ?? []));
  return names.size > 0 ? listed([...names]) : undefined;
}

function recordIn(text: string): ReturnType<typeof readRecord> {
  try {
    if (text.length > LONGEST_KEY)
      throw new Error(`It is longer than ${LONGEST_KEY.toLocaleString('en-GB')} characters.`);
    return readRecord(unpack(text));
  } catch (error) {
    throw new Error(`${(error as Error).message} ${NOT_AS_SENT}`);
  }
}

export async function showVerifyLink(link: Link, attempt: Attempt, isStep: boolean): Promise<string[]> {
  const { verify, task: name } = link;
  const read = verify === undefined || isStep ? undefined : await attempt('verify', async () => recordIn(verify));
  if (!isStep) {
    await showRecord(read?.record);
    await attempt('live', async () => showLiveKey(link.live));
  }
  const unread = read?.unread.slice(0, MOST_NAMED) ?? [];
  const problems = unread.map((part) => linkProblem(`verify.${part}`, `It cannot be read. ${NOT_AS_SENT}`));
  const task = name === undefined ? read?.record.settings.task : TASKS.find((other) => sameName(other, name));
  if (task) await showTask(task);
  else if (name !== undefined) problems.push(linkProblem('task', `${quoted(name)} is not one of ${TASKS.join(', ')}.`));
  return problems;
}
