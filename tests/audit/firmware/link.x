/* No real chip: all five drivers on every bus need more flash than the board has. memory.py
   sets the stack pointer, and there is no start-up code. */
MEMORY {
    FLASH : ORIGIN = 0x08000000, LENGTH = 2M
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}

ENTRY(main)

SECTIONS {
    .flash : { *(.text .text.* .rodata .rodata.*) } > FLASH
    .bss   : { *(.bss .bss.*) } > RAM
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .ARM.extab.*) }
}
