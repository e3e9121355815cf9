// Runs a program on simavr's ATmega328P at 16 MHz, until it sleeps with interrupts off.
// simavr is under the GPL, so this is a program of its own and no crate links to it.
//
//     run ELF REPORT
//
// Standard output and input carry the pin protocol of tests/boards/src/pins.rs, with ports B, C and
// D as pins 0, 8 and 16. The file REPORT gets these lines:
//
//     mark VALUE CYCLE        for each byte that the program writes to GPIOR0
//     memory FLASH DATA STACK at the end, in bytes; the stack is the deepest that it has been
//
// The picture is checked when the program writes to GPIOR1, and at its end.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>

enum { HZ = 16000000, MAX_CYCLES = 10 * HZ };
// Data addresses. Each port has PIN, DDR and PORT in a row.
enum { PINB = 0x23, PORTS = 3, GPIOR0 = 0x3E, GPIOR1 = 0x4A };

static uint64_t now_ns(const avr_t *avr) { return avr->cycle * 1000000000 / HZ; }

static void fail(const char *reason) {
    fprintf(stderr, "simavr: %s\n", reason);
    exit(EXIT_FAILURE);
}

static const char *ask(const avr_t *avr, const char *request) {
    static char reply[64];
    printf("%s %" PRIu64 "\n", request, now_ns(avr));
    fflush(stdout);
    // If the board has stopped, it has said why.
    if (!fgets(reply, sizeof reply, stdin)) exit(EXIT_FAILURE);
    return reply;
}

// One register of each port, as pins.
static uint32_t pins(const avr_t *avr, int offset) {
    uint32_t bits = 0;
    for (int port = 0; port < PORTS; port++) bits |= avr->data[PINB + 3 * port + offset] << 8 * port;
    return bits;
}

static uint8_t read_port(avr_t *avr, avr_io_addr_t address, void *unused) {
    (void)unused;
    uint32_t outputs = pins(avr, 1);
    uint32_t levels = (strtoul(ask(avr, "read"), NULL, 16) & ~outputs) | (pins(avr, 2) & outputs);
    return levels >> 8 * ((address - PINB) / 3);
}

static void mark(avr_t *avr, avr_io_addr_t address, uint8_t value, void *report) {
    if (address == GPIOR0) fprintf(report, "mark %d %" PRIu64 "\n", value, (uint64_t)avr->cycle);
    else ask(avr, "check");
}

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)avr;
    if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    if (count != 3) fail("usage: run ELF REPORT");
    avr_global_logger_set(log_errors);
    FILE *report = fopen(arguments[2], "w");
    if (!report) fail("cannot write the report");
    if (elf_read_firmware(arguments[1], &firmware)) fail("cannot read the program");
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = HZ;
    avr_load_firmware(avr, &firmware);
    // simavr refuses to register a second reader, so the ports' own are replaced.
    for (int port = 0; port < PORTS; port++) avr->io[AVR_DATA_TO_IO(PINB + 3 * port)].r.c = read_port;
    avr_register_io_write(avr, GPIOR0, mark, report);
    avr_register_io_write(avr, GPIOR1, mark, report);

    uint32_t levels = 0, outputs = 0;
    int lowest = avr->ramend;
    for (int state = cpu_Running; state != cpu_Done;) {
        state = avr_run(avr);
        if (state == cpu_Crashed || avr->cycle > MAX_CYCLES) fail("the program crashed or hangs");
        if (levels != pins(avr, 2) || outputs != pins(avr, 1)) {
            levels = pins(avr, 2), outputs = pins(avr, 1);
            printf("drive %" PRIu64 " %x %x\n", now_ns(avr), levels, outputs);
        }
        // A prologue sets the stack pointer's halves one at a time. Between the two, the next
        // instruction is an `out` to SREG or SPL, and the pointer is not valid.
        int next = (avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8) & 0xFE0F;
        int pointer = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        if (next != 0xBE0F && next != 0xBE0D && pointer < lowest) lowest = pointer;
    }
    fprintf(report, "memory %u %u %d\n", firmware.flashsize, firmware.datasize + firmware.bsssize,
            avr->ramend - lowest);
    fclose(report);
    if (outputs) ask(avr, "check");
}
