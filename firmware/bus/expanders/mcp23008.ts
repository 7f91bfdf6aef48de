// A write to an MCP23008 is a register's number, and then its values.
import { portBus, registerWriter } from "../port-bus";
import type { Ports } from "../../data/plan";
import type { Timing } from "../../data/timing";
import type { Bus } from "../bus";
import type { Link } from "../i2c-link";

const IODIR = 0x00;
const IOCON = 0x05;
const GPIO = 0x09;
/** Keeps the register pointer still. Without it a run of states would run on from GPIO into the other registers. */
const SEQOP = 0x20;

export function mcp23008Bus(link: Link, ports: Ports, timing: Timing): Bus {
  const bus = portBus(link, registerWriter(link, GPIO), ports, timing);
  const rest = bus.release!;
  // The pins become outputs last, once their latches are at rest.
  bus.release = () => {
    link.post(IOCON, SEQOP);
    rest();
    link.post(IODIR, 0);
  };
  return bus;
}
