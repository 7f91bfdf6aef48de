// How the Wifi libraries of the ESP32 and the ESP8266 differ, in Espruino 2v29.

/** Why a board is not on a network. */
export type Trouble = "none" | "missing" | "password" | "lost" | "left";

export interface Dialect {
  /** What the "disconnected" event says, beside the network's name. */
  reasons: Record<Exclude<Trouble, "none">, object>;
  /** What `getStatus` and `getDetails` say. */
  statuses: Record<Trouble, string>;
  modes: [station: string, both: string];
  channel(number: number): number | string;
  /** Whether `connect` calls back with the status when it fails, and goes on trying. */
  persists: boolean;
}

export const ESP32: Dialect = {
  reasons: {
    missing: { reason: "201", msg: "NO_AP_FOUND" },
    password: { reason: "15", msg: "4WAY_HANDSHAKE_TIMEOUT" },
    lost: { reason: "200", msg: "BEACON_TIMEOUT" },
    left: { reason: "8", msg: "ASSOC_LEAVE" },
  },
  statuses: {
    none: "Unknown",
    missing: "NO_AP_FOUND",
    password: "4WAY_HANDSHAKE_TIMEOUT",
    lost: "BEACON_TIMEOUT",
    left: "ASSOC_LEAVE",
  },
  modes: ["STA", "APSTA"],
  channel: String,
  persists: false,
};

export const ESP8266: Dialect = {
  reasons: {
    missing: { reason: "no_ap_found" },
    password: { reason: "4way_handshake_timeout" },
    lost: { reason: "beacon_timeout" },
    left: { reason: "assoc_leave" },
  },
  statuses: { none: "off", missing: "no_ap_found", password: "bad_password", lost: "connecting", left: "off" },
  modes: ["sta", "sta+ap"],
  channel: Number,
  persists: true,
};
