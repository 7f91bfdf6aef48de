// The far end of a serial port: what a test feeds to the board, and reads from it.
import { toByteString } from "./data";
import type { Agenda } from "./agenda";

const BITS_A_BYTE = 10;
const MOST_KEPT = 1 << 20;

/** The board's end. */
export interface SerialReceiver {
  /** Nothing for a port that has no pace of its own, such as USB. */
  readonly baud?: number;
  receive(bytes: string): void;
}

export class SerialLine {
  /** What the board has sent, as a string of bytes; the last megabyte of it. */
  sent = "";
  /** Is told of each piece that the board sends. A device that answers calls `feed` from here. */
  onSend?: (bytes: string) => void;
  private freeAt = 0;

  constructor(
    private readonly agenda: Agenda,
    private readonly receiver: () => SerialReceiver,
  ) {}

  /** Nothing until the program has set the port up, and for USB. */
  get baud(): number | undefined {
    return this.receiver().baud;
  }

  /** Sends the board a string or bytes. They arrive as time passes, at the port's baud rate. */
  readonly feed = (data: string | ArrayLike<number>): void => {
    const bytes = toByteString(data);
    // The port is asked a moment later, so that a program which has not started yet can set it up.
    this.agenda.add(this.agenda.now, () => {
      const { baud } = this.receiver();
      if (!baud) return this.receiver().receive(bytes);
      this.freeAt = Math.max(this.freeAt, this.agenda.now);
      for (const byte of bytes)
        this.agenda.add((this.freeAt += (BITS_A_BYTE * 1e9) / baud), () => this.receiver().receive(byte));
    });
  };

  /** Returns `sent`, and empties it. */
  readonly take = (): string => {
    const { sent } = this;
    this.sent = "";
    return sent;
  };

  /** For the board. */
  carry(bytes: string): void {
    this.sent += bytes;
    if (this.sent.length > 2 * MOST_KEPT) this.sent = this.sent.slice(-MOST_KEPT);
    this.onSend?.(bytes);
  }
}
