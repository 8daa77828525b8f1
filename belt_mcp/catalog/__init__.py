"""Facts: sections, part numbers, stock sizes and rating constants, read from `data/` on first use."""
