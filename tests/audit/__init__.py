"""Shows from linked programs that the drivers cannot panic, and measures their RAM."""
