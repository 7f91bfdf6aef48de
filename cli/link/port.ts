// Finding and opening a serial port or a TCP socket.
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { promisify } from "node:util";
import { InputError } from "../../config/errors";
import { BoardError } from "./errors";
import type { Duplex } from "node:stream";
import type { SerialPort } from "serialport";

const CONNECT_LIMIT_MS = 5000;
const TELNET_PORT = 23;

const RASPBERRY_PI = "2e8a";
/** USB vendors: ST (the Pico), Raspberry Pi, Nordic, Espressif, and the serial bridges that ESP boards carry. */
const BOARD_VENDORS = ["0483", RASPBERRY_PI, "1915", "303a", "10c4", "1a86", "0403"];

export interface Port {
  name: string;
  stream: Duplex;
  close(): void;
}

function serialLibrary(): typeof SerialPort {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- its native part may be missing, which must stop nothing else
    return (require("serialport") as typeof import("serialport")).SerialPort;
  } catch {
    throw new BoardError(
      'serial ports need the "serialport" package and its native part; run "npm install serialport", or use tcp://',
    );
  }
}

interface Listed {
  path: string;
  vendorId?: string;
}

/** Nothing where the library cannot list ports, as on Linux without udevadm. */
async function listPorts(): Promise<Listed[] | undefined> {
  const library = serialLibrary();
  const hasUdev =
    process.platform !== "linux" ||
    (process.env.PATH ?? "").split(":").some((folder) => fs.existsSync(`${folder}/udevadm`));
  return hasUdev ? library.list() : undefined;
}

export function boardsAmong(ports: Listed[], vendors = BOARD_VENDORS): string[] {
  return ports.filter(({ vendorId = "" }) => vendors.includes(vendorId.toLowerCase())).map(({ path }) => path);
}

/** Without a list, the device names have to do. */
async function listBoards(): Promise<string[]> {
  const ports = await listPorts();
  if (ports) return boardsAmong(ports);
  return fs
    .readdirSync("/dev")
    .filter((name) => /^tty(ACM|USB)\d+$/.test(name))
    .map((name) => `/dev/${name}`);
}

/** Whether that port is a Raspberry Pi Pico's, or with no name, whether any is. */
export async function isRaspberryPi(name: string | undefined): Promise<boolean> {
  if (name?.startsWith("tcp://")) return false;
  return boardsAmong((await listPorts()) ?? [], [RASPBERRY_PI]).some((path) => path === (name ?? path));
}

export function chooseOnlyBoard(boards: string[]): string {
  if (boards.length === 1) return boards[0];
  throw new InputError(
    boards.length
      ? `several boards are connected (${boards.join(", ")}); choose one with --port`
      : "no board found; plug one in, or name it with --port",
  );
}

export function explainSerialFailure(name: string, message: string): string {
  if (/no such file|not found/i.test(message)) return `${name}: no such port; check the cable, and the name`;
  if (/permission/i.test(message))
    return `${name}: no permission; add yourself to the port's group (often "dialout"), and log in again`;
  if (/busy|lock|access denied|temporarily unavailable/i.test(message))
    return `${name}: the port is busy; close the Web IDE or whatever else has it open`;
  return `${name}: cannot be opened as a serial port (${message}); check the name`;
}

async function openSerial(name: string, baudRate: number): Promise<Port> {
  const stream = new (serialLibrary())({ path: name, baudRate, autoOpen: false });
  await promisify(stream.open.bind(stream))().catch((error: Error) => {
    throw new BoardError(explainSerialFailure(name, error.message));
  });
  // On an ESP32 board DTR alone holds GPIO0 low, which is how Windows opens a port, and RTS alone holds it in reset.
  // With both it runs, and a board with its own USB wants DTR. A pty has neither line, and refuses.
  await new Promise((resolve) => stream.set({ dtr: true, rts: true }, resolve));
  return { name, stream, close: () => stream.isOpen && stream.close(() => undefined) };
}

async function openTcp(name: string): Promise<Port> {
  const url = URL.canParse(name) ? new URL(name) : undefined;
  if (!url?.hostname) throw new InputError(`${name}: write a network port as tcp://host:port`);
  const stream = net.connect({
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || TELNET_PORT),
    noDelay: true,
  });
  await once(stream, "connect", { signal: AbortSignal.timeout(CONNECT_LIMIT_MS) }).catch(
    (error: NodeJS.ErrnoException) => {
      stream.destroy();
      const cause =
        error.code === "ECONNREFUSED" ? "connection refused" : error.code === "ABORT_ERR" ? "no answer" : error.code;
      throw new BoardError(
        `${name}: cannot connect (${cause}); check the address, and that the board is on the network`,
      );
    },
  );
  return { name, stream, close: () => stream.destroy() };
}

export async function openPort(name: string | undefined, baudRate: number): Promise<Port> {
  const chosen = name ?? chooseOnlyBoard(await listBoards());
  return chosen.startsWith("tcp://") ? openTcp(chosen) : openSerial(chosen, baudRate);
}
