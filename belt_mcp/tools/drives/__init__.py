"""Steps that several tools share in turning arguments into a drive, and cures back into arguments."""
