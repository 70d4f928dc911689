import type { Note } from '../data/notes.ts';

/** Each warning once, in the order met. Past `most`, a last one says that there are more. */
export class SpanWarnings {
  readonly texts: string[] = [];

  constructor(private readonly most = 12) {}

  add(text: string): void {
    const { texts, most } = this;
    if (texts.length > most || texts.includes(text)) return;
    texts.push(texts.length < most ? text : `There are more warnings than these ${most}.`);
  }

  addFrom(notes: readonly Note[]): void {
    for (const { kind, text } of notes) if (kind === 'warning') this.add(text);
  }
}
