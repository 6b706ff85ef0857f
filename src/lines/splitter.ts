/** What is wrong with the line that is being read. `LineDecoder` adds the line's number. */
export class LineFault extends Error {
  constructor(
    message: string,
    readonly Type: ErrorConstructor = TypeError,
  ) {
    super(message);
  }
}

/**
 * A copy of a line. An engine makes a part of a string point into the whole, so a line that is kept
 * would keep its block of text alive: a memory leak. A part of this copy keeps only the line.
 */
const detached = (line: string): string => ` ${line}`.slice(1);

/** Cuts text, given in pieces, at LF, CRLF and CR. */
export class LineSplitter {
  private unfinished = '';
  private endedInCR = false;

  constructor(readonly maxLength: number) {}

  /** Adds the lines that this text completes to `lines`. */
  write(text: string, lines: string[]): void {
    if (!text) return;
    const start = this.endedInCR && text[0] === '\n' ? 1 : 0;
    this.endedInCR = text.endsWith('\r');
    const parts = text.slice(start).split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    parts[0] = this.unfinished + parts[0];
    for (let i = 0; i < parts.length; i++) {
      if (parts[i].length > this.maxLength) throw this.tooLong();
      if (i < parts.length - 1) lines.push(detached(parts[i]));
      else this.unfinished = parts[i];
    }
  }

  end(lines: string[]): void {
    if (this.unfinished) lines.push(detached(this.unfinished));
  }

  tooLong(): LineFault {
    return new LineFault(
      `is longer than ${this.maxLength} characters; if that is right, raise the maxLineLength option`,
      RangeError,
    );
  }
}
