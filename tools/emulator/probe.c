/* Unicorn's hooks for measuring a program: they count instructions, follow the stack pointer and
 * record the display's bus. probe.py owns the memory and declares the same structure. */
#include <stdint.h>

/* The registers of bench/firmware/shared/src/gpio.rs, from the start of their 4 KB page. */
enum { SPI_ADDRESS = 0x000, SPI_LENGTH = 0x004, PORT_A = 0x800, PORT_B = 0xC00 };
enum { OUTPUT = 0x0C, SET = 0x10, CLEAR = 0x14 };
/* Port A has an 8-bit data bus and the control lines. Port B, the top half of `lines`, is a 16-bit
 * data bus. A program uses one of the two buses, and the other stays low. */
enum { DATA = 0xFF, WR = 1 << 8, RS = 1 << 9, CS = 1 << 10, E = 1 << 12 };
/* A KS0108's CS1, CS2 and R/W. */
enum { KS0108_LINES = 7 << 13 };

struct probe {
    int (*read_register)(void *engine, int id, void *value);
    int (*read_memory)(void *engine, uint64_t address, void *bytes, uint64_t length);
    uint32_t *executed; /* one counter for each halfword of flash */
    uint16_t *words;    /* each word that the display took */
    uint8_t *levels;    /* RS in bit 0 at each word, and KS0108_LINES in bits 1 to 3 */
    uint64_t instructions;
    uint32_t flash, sp_id, capacity;
    uint32_t count, transfers, lines, spi_address, lowest_sp, stray_stores;
};

void on_instruction(void *engine, uint64_t address, uint32_t size, struct probe *probe) {
    (void)size;
    probe->executed[(address - probe->flash) / 2]++;
    probe->instructions++;
    uint32_t sp;
    probe->read_register(engine, probe->sp_id, &sp);
    if (sp < probe->lowest_sp)
        probe->lowest_sp = sp;
}

static void record(struct probe *probe, uint16_t word, uint32_t lines) {
    if (probe->count < probe->capacity) {
        probe->words[probe->count] = word;
        probe->levels[probe->count] = (lines & RS) >> 9 | (lines & KS0108_LINES) >> 12;
    }
    probe->count++;
}

static void spi_transfer(void *engine, struct probe *probe, uint32_t length) {
    probe->transfers++;
    for (uint32_t done = 0; done < length; done++) {
        uint8_t byte = 0;
        probe->stray_stores += !!probe->read_memory(engine, probe->spi_address + done, &byte, 1);
        record(probe, byte, probe->lines);
    }
}

static void gpio_store(struct probe *probe, uint32_t offset, uint32_t value) {
    uint32_t before = probe->lines, shift = offset >= PORT_B ? 16 : 0;
    /* Port A's output register sets only the data bus. */
    uint32_t bus = shift ? 0xFFFF0000 : DATA;
    switch (offset - (shift ? PORT_B : PORT_A)) {
    case OUTPUT:
        probe->lines = (before & ~bus) | (value << shift & bus);
        break;
    case SET: /* as an STM32's BSRR, whose top half clears */
        probe->lines = (before & ~(value >> 16 << shift)) | (value & 0xFFFF) << shift;
        break;
    case CLEAR:
        probe->lines &= ~((value & 0xFFFF) << shift);
        break;
    default:
        probe->stray_stores++;
    }
    /* A selected controller latches the bus as WR rises (8080) or as E falls (6800). */
    if (((probe->lines & ~before & WR) || (~probe->lines & before & E)) && !(before & CS))
        record(probe, (before & DATA) | before >> 16, before);
}

void on_store(void *engine, uint64_t offset, unsigned size, uint64_t value, struct probe *probe) {
    (void)size;
    if (offset == SPI_ADDRESS)
        probe->spi_address = value;
    else if (offset == SPI_LENGTH)
        spi_transfer(engine, probe, value);
    else
        gpio_store(probe, offset, value);
}
