"""What examples/firmware/check does with the programs once they are linked."""
