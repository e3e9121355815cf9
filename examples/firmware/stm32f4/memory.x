/* STM32F407VE. Its 64 KB of core-coupled RAM are left out, since DMA cannot reach them. */
MEMORY {
    FLASH : ORIGIN = 0x08000000, LENGTH = 512K
    RAM   : ORIGIN = 0x20000000, LENGTH = 128K
}
