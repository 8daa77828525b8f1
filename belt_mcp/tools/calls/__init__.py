"""What every call passes through: reading its arguments into SI, proving its fixes, and writing its result."""
