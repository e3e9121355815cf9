/* The machine that runner/machine.py emulates. The runner sets the stack pointer, and there is no
   start-up code. */
MEMORY {
    FLASH : ORIGIN = 0x08000000, LENGTH = 256K
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}

ENTRY(main)

/* Filled or read by the runner. */
REQUEST = 0x60000000;
PICTURE = 0x60001000;
FRAME   = 0x60200000;

SECTIONS {
    .text   : { *(.text .text.*) } > FLASH
    .rodata : { *(.rodata .rodata.*) } > FLASH
    .statics : { *(.data .data.* .bss .bss.* COMMON) } > RAM
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .ARM.extab.*) }
}

ASSERT(SIZEOF(.statics) == 0, "nothing would initialise a mutable static")
