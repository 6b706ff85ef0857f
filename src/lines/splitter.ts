/** What is wrong with the line that is being read. The decoding stage adds the line's number. */
export class LineFault extends Error {
  constructor(
    message: string,
    readonly Type: ErrorConstructor = TypeError,
  ) {
    super(message);
  }
}

/** A part of a string keeps the whole alive, so a line that is kept would leak its block. A copy does not. */
const detached = (line: string): string => ` ${line}`.slice(1);

/** Cuts text, given in pieces, at LF, CRLF and CR. It drops a byte order mark. */
export class LineSplitter {
  /** The lines that have ended, until they are taken. */
  lines: string[] = [];
  private unfinished = '';
  /** The character to drop if the next piece starts with it. */
  private skipped = '\uFEFF';

  constructor(private readonly maxLength: number) {}

  write(text: string): void {
    if (!text) return;
    const rest = text[0] === this.skipped ? text.slice(1) : text;
    this.skipped = text.endsWith('\r') ? '\n' : '';
    const parts = rest.split(rest.includes('\r') ? /\r\n?|\n/ : '\n');
    parts[0] = this.unfinished + parts[0];
    for (let i = 0; i < parts.length; i++) {
      if (parts[i].length > this.maxLength) {
        const advice = 'if that is right, raise the maxLineLength option';
        throw new LineFault(`is longer than ${this.maxLength} characters; ${advice}`, RangeError);
      }
      if (i < parts.length - 1) this.lines.push(detached(parts[i]));
      else this.unfinished = parts[i];
    }
  }

  end(): void {
    if (this.unfinished) this.lines.push(detached(this.unfinished));
  }
}
