// Runs a linked program in rp2040js, and writes its pin changes to standard output in the protocol
// of ../src/pins.rs until the reader hangs up. See README.md.
//
//     node run.js ELF [--button | --overclock-pio]
'use strict';

const fs = require('node:fs');
const { RP2040 } = require('rp2040js');
const { addSpiPins, clockPio, mendCore } = require('./peripherals');
const { Pins } = require('./pins');

const FLASH = 0x1000_0000;
// After the second-stage boot loader, which only sets up the flash chip.
const VECTOR_TABLE = FLASH + 0x100;
const TIME_LIMIT_NS = 2e9;

const BUTTON = 22;
// In the first frame: the start-up's clear, the picture and the bars take 537,600 words.
const PRESS_AT_WORD = 600_000;

function fail(message) {
  throw new Error(message);
}

// Copies the program's segments to flash, as a programmer would.
function load(mcu, elf) {
  const PT_LOAD = 1;
  const [table, entrySize, entries] = [elf.readUInt32LE(28), elf.readUInt16LE(42), elf.readUInt16LE(44)];
  for (let index = 0; index < entries; index++) {
    const field = (number) => elf.readUInt32LE(table + index * entrySize + 4 * number);
    const [type, offset, , address, size] = [0, 1, 2, 3, 4].map(field);
    if (type === PT_LOAD && size > 0) {
      mcu.flash.set(elf.subarray(offset, offset + size), address - FLASH);
    }
  }
  // RAM is not zero at power-up.
  mcu.sram.fill(0xcc);
  mcu.core.VTOR = VECTOR_TABLE;
  mcu.core.reset();
}

function run(path, option) {
  const mcu = new RP2040();
  const { core, clock } = mcu;
  const pins = new Pins(mcu);
  load(mcu, fs.readFileSync(path));
  mendCore(mcu, fail);
  addSpiPins(mcu, pins, fail);
  let words = 0;
  clockPio(mcu, pins, option === '--overclock-pio' ? 2 : 1, () => {
    if (++words === PRESS_AT_WORD && option === '--button') mcu.gpio[BUTTON].setInputValue(false);
  });
  mcu.gpio[BUTTON].setInputValue(true);

  while (pins.hasReader) {
    if (clock.nanos > TIME_LIMIT_NS) fail(`the program hangs at ${core.PC.toString(16)}`);
    if (core.waiting) {
      if (!clock.nextAlarm) fail('the program sleeps, and nothing will wake it');
      clock.tick(clock.nanosToNextAlarm);
    } else {
      if (core.PC < FLASH) fail('the program calls the boot ROM, which the emulator lacks');
      clock.tick((core.executeInstruction() * 1e9) / mcu.clkSys);
    }
  }
}

run(...process.argv.slice(2));
