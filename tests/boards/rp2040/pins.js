// The levels on GPIO 0 to 29, written to standard output as `drive` requests (../src/pins.rs).
'use strict';

const fs = require('node:fs');

const IO_BANK0 = 0x4001_4000;
// Values of a pin's FUNCSEL.
const [SPI, SIO, PIO0] = [1, 5, 6];
// Not a pin: it is high while the processor is awake.
const AWAKE = 1 << 30;

class Pins {
  // False once the board has checked its last picture and closed the pipe.
  hasReader = true;
  // What SPI0 drives. rp2040js gives it no pins.
  spi = { levels: 0, outputs: 0 };

  #mcu;
  // For each FUNCSEL, the pins that have it.
  #functions = new Int32Array(32);
  #levels = 0;
  #outputs = 0;
  #lineEnd = ' 0\n';
  #text = '';

  constructor(mcu) {
    this.#mcu = mcu;
    afterStores(mcu.sio, () => this.sample());
    afterStores(mcu.findPeripheral(IO_BANK0), () => {
      this.#functions.fill(0);
      for (const pin of mcu.gpio) this.#functions[pin.functionSelect] |= 1 << pin.index;
      this.sample();
    });
  }

  // Reports the pins, if any has changed.
  sample() {
    const { sio, pio, core, clock } = this.#mcu;
    const [bySpi, bySio, byPio] = [this.#functions[SPI], this.#functions[SIO], this.#functions[PIO0]];
    const outputs =
      (this.spi.outputs & bySpi) | (sio.gpioOutputEnable & bySio) | (pio[0].pinDirections & byPio);
    const levels =
      outputs & ((this.spi.levels & bySpi) | (sio.gpioValue & bySio) | (pio[0].pinValues & byPio));
    if (outputs !== this.#outputs) {
      this.#lineEnd = ` ${outputs.toString(16)}\n`;
    } else if (levels === this.#levels) {
      return;
    }
    this.#levels = levels;
    this.#outputs = outputs;
    const reported = levels | (core.waiting ? 0 : AWAKE);
    this.#text += `drive ${Math.round(clock.nanos)} ${reported.toString(16)}${this.#lineEnd}`;
    if (this.#text.length > 1 << 15) this.#flush();
  }

  #flush() {
    try {
      fs.writeFileSync(1, this.#text, 'latin1');
    } catch (error) {
      if (error.code !== 'EPIPE') throw error;
      this.hasReader = false;
    }
    this.#text = '';
  }
}

function afterStores(peripheral, listener) {
  const store = peripheral.writeUint32.bind(peripheral);
  peripheral.writeUint32 = (offset, value) => {
    store(offset, value);
    listener();
  };
}

module.exports = { Pins };
