// What rp2040js leaves out and these programs need, from the RP2040's datasheet.
'use strict';

// Steps state machine 0 of PIO0 on the emulated clock, at its divider and with its delays. rp2040js
// executes the instructions, but on a timer of the host. `onWord` is called for each word pulled.
function clockPio(mcu, pins, overclock, onWord) {
  const [pio] = mcu.pio;
  const [machine] = pio.machines;
  const resume = machine.checkWait.bind(machine);
  let scheduled = false;

  const alarm = mcu.clock.createAlarm(() => {
    if (!machine.enabled) {
      scheduled = false;
      return;
    }
    const { cycles } = machine;
    const queued = machine.txFIFO.itemCount;
    // Finishing a stalled instruction takes a cycle, which rp2040js does not count.
    const stalled = machine.waiting;
    if (stalled) resume();
    else machine.step();
    pins.sample();
    if (machine.txFIFO.itemCount < queued) onWord();
    scheduled = false;
    if (!machine.waiting) stepAfter(machine.cycles - cycles + Number(stalled));
  });

  function stepAfter(ticks) {
    if (scheduled) return;
    scheduled = true;
    const divider = (machine.clockDivInt || 65536) + machine.clockDivFrac / 256;
    alarm.schedule((ticks * divider * 1e9) / mcu.clkSys / overclock);
  }

  // A word in the FIFO ends a stall at the next tick, not at once.
  machine.checkWait = () => stepAfter(1);
  pio.run = () => stepAfter(1);
  // After a reset the output shift register is empty.
  machine.restart();
}

// Makes the edges of SPI0 in mode 0, at the rate of its registers. rp2040js hands over whole bytes.
function addSpiPins(mcu, pins, fail) {
  const onEachPin = (...numbers) => numbers.reduce((mask, pin) => mask | (1 << pin), 0);
  const [SCK, TX] = [onEachPin(2, 6, 18, 22), onEachPin(3, 7, 19, 23)];
  const [spi] = mcu.spi;
  let byte, edge, halfPeriod;

  const nextEdge = () => {
    if (edge === 16) {
      pins.spi.levels &= ~SCK;
      pins.sample();
      spi.completeTransmit(0);
      return;
    }
    pins.spi.levels = (edge & 1 ? SCK : 0) | ((byte << (edge >> 1)) & 0x80 ? TX : 0);
    pins.sample();
    edge++;
    alarm.schedule(halfPeriod);
  };
  const alarm = mcu.clock.createAlarm(nextEdge);

  pins.spi.outputs = SCK | TX;
  spi.onTransmit = (value) => {
    if (!spi.enabled || spi.spiMode !== 0 || spi.dataBits !== 8) {
      fail('SPI is modelled only for 8 bits in mode 0');
    }
    [byte, edge, halfPeriod] = [value, 0, 1e9 / spi.clockFrequency / 2];
    nextEdge();
  };
}

// Makes SEV and CHAN_ABORT work, and a panic or any other gap of the emulator an error.
function mendCore(mcu, fail) {
  // Blocks that embassy-rp sets up, and that have no bearing on the pins.
  const IGNORED = /^(ROSC|VREG|CLOCKS|PLL|XOSC|WATCHDOG|PADS|IO_QSPI)/;
  const complain = (block, message) => IGNORED.test(block) || fail(`${block}: ${message}`);
  mcu.logger = {
    debug() {},
    // rp2040js only logs SEV, with which embassy wakes its executor.
    info(_, message) {
      if (message === 'SEV') mcu.core.eventRegistered = true;
    },
    warn: complain,
    error: complain,
  };
  mcu.onBreak = () => fail(`the program panicked at ${mcu.core.PC.toString(16)}`);

  // It reads as zero once the aborted channels have stopped, which here is at once.
  const CHAN_ABORT = 0x444;
  const load = mcu.dma.readUint32.bind(mcu.dma);
  mcu.dma.readUint32 = (offset) => (offset === CHAN_ABORT ? 0 : load(offset));
}

module.exports = { addSpiPins, clockPio, mendCore };
