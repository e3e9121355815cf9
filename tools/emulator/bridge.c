/* Unicorn's callbacks, which count cycles and pass every peripheral access to the board, a
 * separate process (tests/boards/src/unicorn.rs). board.py declares the same structure. */
#include <stdint.h>
#include <stdio.h>

enum { STORE, LOAD, SLEEP };
enum { BRANCH_TO_SELF = 0xE7FE };

struct request {
    uint64_t cycle;
    uint32_t kind, address, value, padding;
};

/* The board's answer. For a load, the register reads as `value` until the cycle `until`, unless a
 * store comes first. A sleep ends at the cycle `until`, with exception number `value`. */
struct reply {
    uint64_t until;
    uint32_t value, padding;
};

struct bridge {
    int (*stop)(void *engine);
    const uint16_t *flash;
    uint64_t cycle;
};

static FILE *requests, *replies;
static struct bridge *bridge;
static struct reply cached;
static uint32_t cached_address;

void connect_board(struct bridge *shared, int request_fd, int reply_fd) {
    bridge = shared;
    requests = fdopen(request_fd, "w");
    replies = fdopen(reply_fd, "r");
    setvbuf(requests, NULL, _IOFBF, 1 << 16);
    cached.until = 0;
}

void disconnect_board(void) {
    fclose(requests);
    fclose(replies);
}

/* Sends a request that has no reply. Returns 0 if the board has exited. */
static int tell(uint32_t kind, uint32_t address, uint32_t value) {
    struct request request = {bridge->cycle, kind, address, value, 0};
    cached.until = 0;
    return fwrite(&request, sizeof request, 1, requests) == 1;
}

/* Sends a request and reads its reply into `cached`. Returns 0 if the board has exited. */
static int ask(uint32_t kind, uint32_t address) {
    cached_address = address;
    return tell(kind, address, 0) && !fflush(requests) && fread(&cached, sizeof cached, 1, replies);
}

/* The exception that ends a sleep, or 0 if the board has exited. */
uint32_t sleep_until_interrupt(void) {
    if (!ask(SLEEP, 0))
        return 0;
    bridge->cycle = cached.until;
    return cached.value;
}

void on_instruction(void *engine, uint64_t address, uint32_t size, uintptr_t flash_start) {
    (void)size;
    uint16_t opcode = bridge->flash[(address - flash_start) / 2];
    /* A Cortex-M3 can fold IT into the instruction before it. No other takes less than a cycle. */
    int is_it = (opcode & 0xFF00) == 0xBF00 && (opcode & 0xF);
    bridge->cycle += !is_it;
    if (opcode == BRANCH_TO_SELF)
        bridge->stop(engine);
}

uint64_t on_load(void *engine, uint64_t offset, unsigned size, uintptr_t base) {
    (void)size;
    uint32_t address = base + offset;
    if ((address != cached_address || bridge->cycle >= cached.until) && !ask(LOAD, address))
        bridge->stop(engine);
    return cached.value;
}

void on_store(void *engine, uint64_t offset, unsigned size, uint64_t value, uintptr_t base) {
    (void)size;
    if (!tell(STORE, base + offset, value))
        bridge->stop(engine);
}
