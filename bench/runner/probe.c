/* Unicorn's callbacks, in C because they run for every instruction and every
 * pin write. probe.py owns the memory and declares the same structure. */
#include <stdint.h>

/* Offsets and bits as in firmware/src/gpio.rs, from the start of the 4 KB page. */
enum { PORT = 0x80C, SET = 0x810, CLEAR = 0x814 };
enum { DATA = 0xFF, WR = 1 << 8, DC = 1 << 9, CS = 1 << 10 };

struct probe {
    int (*read_register)(void *engine, int id, void *value);
    uint32_t *executed; /* one counter for each halfword of flash */
    uint8_t *bytes;     /* the data lines at each strobe */
    uint8_t *levels;    /* the select line at each strobe */
    uint32_t flash, sp_id, capacity;
    uint32_t strobes, lines, lowest_sp, stray_stores;
};

void on_instruction(void *engine, uint64_t address, uint32_t size, struct probe *probe) {
    (void)size;
    probe->executed[(address - probe->flash) / 2]++;
    uint32_t sp;
    probe->read_register(engine, probe->sp_id, &sp);
    if (sp < probe->lowest_sp)
        probe->lowest_sp = sp;
}

void on_store(void *engine, uint64_t offset, unsigned size, uint64_t value, struct probe *probe) {
    (void)engine, (void)size;
    uint32_t before = probe->lines;
    switch (offset) {
    case PORT:
        probe->lines = (before & ~DATA) | (value & DATA);
        break;
    case SET:
        probe->lines |= value;
        break;
    case CLEAR:
        probe->lines &= ~value;
        break;
    default:
        probe->stray_stores++;
    }
    /* A selected controller latches the lines as WR rises. */
    if ((probe->lines & ~before & WR) && !(before & CS)) {
        if (probe->strobes < probe->capacity) {
            probe->bytes[probe->strobes] = before & DATA;
            probe->levels[probe->strobes] = (before & DC) != 0;
        }
        probe->strobes++;
    }
}
