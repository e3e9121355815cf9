/* The baseline: for each byte a port store, WR low and WR high, as application
 * note CAN-094 does it. Only the pixel loop is measured, not the window. */
#include <stdint.h>

struct gpio {
    uint32_t unused[3], port, set, clear;
};
#define GPIO ((volatile struct gpio *)0x40010800)

enum { WR = 1 << 8, DC = 1 << 9 };
enum { SET_COLUMNS = 0x2A, SET_PAGES = 0x2B, WRITE_MEMORY = 0x2C };
/* Positions in NOTE of runner/workloads.py. */
enum { FILL_BLACK = 0, FILL_COLOUR = 1, BLIT_RAW = 3 };

extern const volatile uint32_t REQUEST;
extern const uint8_t PICTURE[];

/* Hands control to the runner; see firmware/shared/src/harness.rs. */
#define PAUSE() __asm__ volatile("bkpt" ::: "memory")

static inline void send(uint8_t byte) {
    GPIO->port = byte;
    GPIO->clear = WR;
    GPIO->set = WR;
}

static void command(uint8_t opcode) {
    GPIO->clear = DC;
    send(opcode);
    GPIO->set = DC;
}

static void open_square(uint16_t first, uint16_t side) {
    uint16_t last = first + side - 1;
    for (uint8_t opcode = SET_COLUMNS; opcode <= SET_PAGES; opcode++) {
        command(opcode);
        send(first >> 8);
        send(first);
        send(last >> 8);
        send(last);
    }
    command(WRITE_MEMORY);
}

/* `noipa` hides the arguments from the optimiser, as `black_box` does in Rust. */
__attribute__((noipa)) static void fill(uint8_t r, uint8_t g, uint8_t b, uint32_t pixels) {
    for (uint32_t i = 0; i < pixels; i++) {
        send(r);
        send(g);
        send(b);
    }
}

__attribute__((noipa)) static void blit(const uint8_t *bytes, uint32_t pixels) {
    for (uint32_t i = 0; i < pixels; i++) {
        send(*bytes++);
        send(*bytes++);
        send(*bytes++);
    }
}

int main(void) {
    PAUSE();
    uint32_t workload = REQUEST;
    open_square(10, workload == BLIT_RAW ? 64 : 100);
    PAUSE();
    switch (workload) {
    case FILL_BLACK:
        fill(0, 0, 0, 100 * 100);
        break;
    case FILL_COLOUR:
        fill(255, 165, 0, 100 * 100);
        break;
    case BLIT_RAW:
        blit(PICTURE, 64 * 64);
        break;
    }
    PAUSE();
    __builtin_trap();
}
