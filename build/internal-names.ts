/**
 * Property names that only the firmware's own modules use, shortened alike in all of them: Espruino reads
 * the source as it runs, so a long name costs time as well as Storage. None may be public or Espruino's.
 */
export const INTERNAL_NAMES: readonly string[] = `
  reject wholeNumber textOf oneOf flag loadSetup warmUp step wait enableCycle byteTime clearTime eightBit transfer
  strobe finish release light fetch present broken owner wary pins select emit table Words rsPin rwPin enable
  wireTime post openParallel usePulses withReads openLink linkedBus firstToAnswer openBackpack openNativeI2c openSpi
  createController store rewind bus ddram cgram functionSet control entry shifted gap seek forwards setControl
  shiftDisplay isTall storeGlyph readMemory restore movedTo movedBy shown height halved timing starts surface chips
  relocate column line strayAt asked lastChange redrawLimit romName foreign decoder slots reserved cursorStyle
  blanked unlit asleep listeners healer flow printLines splitRows redraw updateRows callLazily screenMethods
  controllerMethods parallelMethods overParallel overI2c overSpi claimPin synchronise defineGlyph showRows putField
  update park spread cursorPlace cursorChip seekCursor keepParked sendLight sleep watch cells startHealing
  stopHealing decodeFrame printPiece decode override steps jumps unpackPoints codes seconds relatives dots nearest
  draw assignSlots vacate`
  .trim()
  .split(/\s+/);
