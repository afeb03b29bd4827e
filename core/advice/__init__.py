"""Move values, thresholds, reasons and the audit, as data."""
